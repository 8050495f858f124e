// Texts in the browser's storage. Web Storage takes a text at once, even while the page is being
// unloaded, but has room for only a few megabytes. A longer text goes into IndexedDB, which takes a
// moment, and Web Storage then has only its key there.

const IN_DATABASE = "in the database: ";
const TABLE = "texts";
/** Nothing tells when a tab has gone for good, so only the newest long texts are kept. */
const MOST_LONG_TEXTS = 12;

export const uniqueName = (): string => `${Date.now()} ${Math.random().toString(36).slice(2)}`;

function openDatabase(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open("sphbary", 1);
    request.onupgradeneeded = () => request.result.createObjectStore(TABLE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

async function inDatabase<Result>(
  mode: IDBTransactionMode,
  work: (table: IDBObjectStore) => IDBRequest<Result>,
): Promise<Result> {
  const database = await openDatabase();
  return new Promise((resolve, reject) => {
    const transaction = database.transaction(TABLE, mode);
    const request = work(transaction.objectStore(TABLE));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
    database.close();
  });
}

export class Store {
  /** Writes that are under way, and would be lost with the page. */
  pending = 0;
  private writes = 0;
  private name = uniqueName();

  /** Merely naming a storage throws where the browser forbids it. */
  constructor(private area: () => Storage) {}

  async read(key: string): Promise<string | undefined> {
    try {
      const text = this.area().getItem(key) ?? undefined;
      if (!text?.startsWith(IN_DATABASE)) return text;
      return await inDatabase("readonly", (table) => table.get(text.slice(IN_DATABASE.length)));
    } catch {
      return undefined;
    }
  }

  /** False if it cannot be kept. No older text is then left in its place. */
  async write(key: string, text: string): Promise<boolean> {
    const turn = ++this.writes;
    try {
      this.area().setItem(key, text);
      return true;
    } catch {
      // It is too long, or there is no storage.
    }
    this.pending++;
    try {
      const area = this.area();
      const name = `${this.name} ${key}`;
      const isKept = await this.writeLong(name, text);
      if (turn === this.writes && isKept) area.setItem(key, IN_DATABASE + name);
      if (turn === this.writes && !isKept) area.removeItem(key);
      return isKept;
    } catch {
      return false;
    } finally {
      this.pending--;
    }
  }

  private writeLong(name: string, text: string): Promise<boolean> {
    return inDatabase("readwrite", (table) => {
      const names = table.getAllKeys();
      names.onsuccess = () => {
        for (const old of names.result.slice(0, -MOST_LONG_TEXTS))
          if (old !== name) table.delete(old);
      };
      return table.put(text, name);
    }).then(
      () => true,
      () => false,
    );
  }
}
