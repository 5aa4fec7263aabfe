// What outlasts a reload: fields in localStorage, and larger things in IndexedDB. None is on the server.

import { Refusal } from "./strings.js";

const VERSION = 1;
const KEYS = { sittings: "language", takes: ["language", "text"], tables: "id" };

export const recall = (name, otherwise) => JSON.parse(localStorage.getItem(`v${VERSION}:${name}`)) ?? otherwise;

export function remember(name, value) {
  try {
    localStorage.setItem(`v${VERSION}:${name}`, JSON.stringify(value));
  } catch {
    throw new Refusal("cannotStore");
  }
}

const database = new Promise((resolve, reject) => {
  const request = indexedDB.open("xiangyin", VERSION);
  request.onupgradeneeded = () => {
    for (const [name, keyPath] of Object.entries(KEYS)) request.result.createObjectStore(name, { keyPath });
  };
  request.onsuccess = () => resolve(request.result);
  request.onerror = () => reject(new Refusal("cannotStore"));
});

/** Resolves once the change is on disk. */
async function transact(name, mode, work) {
  const transaction = (await database).transaction(name, mode, { durability: "strict" });
  const request = work(transaction.objectStore(name));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(new Refusal("cannotStore"));
    transaction.commit?.();
  });
}

export const getAll = (name, range) => transact(name, "readonly", (store) => store.getAll(range));
export const put = (name, record) => transact(name, "readwrite", (store) => store.put(record));
export const remove = (name, range) => transact(name, "readwrite", (store) => store.delete(range));

/** The keys of one language's takes. An array sorts after every string. */
export const takesOf = (language) => IDBKeyRange.bound([language], [language, []]);
