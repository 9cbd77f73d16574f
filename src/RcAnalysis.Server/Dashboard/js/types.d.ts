/** A message of the API in its JSON form. protos/ documents the fields. */
type Json = Record<string, any>;

type Fault = { field: string; description: string };

/** Anything that may go inside an element. Text is always added as text. */
type Child = Node | string | false | null | undefined | Child[];

type Page = {
  element: HTMLElement;
  /** Called each time that the page is shown. */
  show(): void;
  /** Takes an AnalysisRequest, and says whether it was of this page's kind. */
  open(request: Json): boolean;
  /** The member, as a sweep's template. */
  template?(): Json;
};

declare const Plotly: {
  react(element: HTMLElement, traces: Json[], layout: Json, config: Json): Promise<unknown>;
};
