// What survives a reload. IndexedDB holds Maps, and tables too large for localStorage.

const STORE = "drafts";
let database = null;

export async function load(part, names) {
  database ??= await connect();
  const store = database.transaction(STORE).objectStore(STORE);
  const values = await Promise.all(names.map((name) => outcome(store.get([part, name]))));
  const entries = names.map((name, index) => [name, values[index]]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Commits before it yields, so that a reload right after a keystroke finds that keystroke. */
export async function save(part, values) {
  database ??= await connect();
  const transaction = database.transaction(STORE, "readwrite");
  const store = transaction.objectStore(STORE);
  for (const [name, value] of Object.entries(values)) store.put(value, [part, name]);
  transaction.commit();
  await new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
}

function connect() {
  const request = indexedDB.open("treenail", 1);
  request.onupgradeneeded = () => request.result.createObjectStore(STORE);
  return outcome(request);
}

function outcome(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}
