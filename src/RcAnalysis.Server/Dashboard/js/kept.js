/** Work that outlives a reload. It stays in this browser, and a browser that forbids that only forgets it. */

/** @type {(request: IDBRequest) => Promise<any>} */
const answerTo = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** @returns {Promise<IDBDatabase>} */
async function open() {
  const request = indexedDB.open("rcanalysis");
  request.onupgradeneeded = () => request.result.createObjectStore("work");
  return answerTo(request);
}

const database = open();

/** @type {(mode: IDBTransactionMode, use: (store: IDBObjectStore) => IDBRequest) => Promise<any>} */
const withStore = (mode, use) =>
  database.then((opened) => answerTo(use(opened.transaction("work", mode).objectStore("work")))).catch(() => undefined);

/** @type {(name: string, value: unknown) => Promise<unknown>} */
export const keep = (name, value) => withStore("readwrite", (store) => store.put(value, name));

/** @type {(name: string) => Promise<any>} It also waits for every write before it. */
export const kept = (name) => withStore("readonly", (store) => store.get(name));
