// Azurite keeps its metadata in LokiJS databases and saves them every five seconds, so a kill loses writes that it has acknowledged.
// This replaces that saving with a write-ahead journal: each database gets a file FILE.journal with a line for each flush,
// [[collection, id, document or null], ...], which is replayed on loading and emptied whenever the database is saved whole.
"use strict";
const fs = require("node:fs");

const JOURNAL_LIMIT_BYTES = 32 * 1024 * 1024;
const MOST_RENAME_TRIES = 11;

/** On Windows an antivirus opens whatever is new, and a rename fails until it lets go. The waits add up to about ten seconds. */
function rename(from, to) {
  for (let tries = 1; ; tries++) {
    try {
      return fs.renameSync(from, to);
    } catch (error) {
      if (tries === MOST_RENAME_TRIES || !["EPERM", "EACCES", "EBUSY"].includes(error.code)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5 << tries);
    }
  }
}

class Journal {
  /** By collection, the documents changed since the last flush: id to document, or to null once removed. */
  changes = new Map();
  /** A collection was added or dropped. That is rare, so the database is then saved whole. */
  reshaped = false;
  bytes = 0;

  constructor(database) {
    this.database = database;
    this.path = `${database.filename}.journal`;
    this.file = fs.openSync(this.path, "a");
  }

  note(collection, id, document) {
    if (!this.changes.has(collection)) this.changes.set(collection, new Map());
    this.changes.get(collection).set(id, document);
  }

  flush() {
    if (this.reshaped || this.bytes > JOURNAL_LIMIT_BYTES) this.saveWhole();
    else this.append();
  }

  append() {
    if (this.changes.size === 0) return;
    const entries = [...this.changes].flatMap(([collection, documents]) => [...documents].map(([id, document]) => [collection, id, document]));
    const line = `${JSON.stringify(entries)}\n`;
    fs.appendFileSync(this.file, line);
    this.bytes += line.length;
    this.changes.clear();
  }

  saveWhole() {
    // With the journal complete, a kill between the rename and the truncation replays it to the very state that was saved.
    this.append();
    const draft = `${this.database.filename}~`;
    fs.writeFileSync(draft, this.database.serialize(), { flush: true });
    rename(draft, this.database.filename);
    fs.truncateSync(this.path);
    this.bytes = 0;
    this.reshaped = false;
  }

  /** Applies the journal to a database as it was read from its file. */
  replay(saved) {
    // What follows the last line break is empty, or a line that a kill cut short and that was therefore never acknowledged.
    const journal = fs.readFileSync(this.path);
    const complete = journal.subarray(0, journal.lastIndexOf("\n") + 1);
    fs.truncateSync(this.path, complete.length);
    const entries = complete
      .toString()
      .split("\n")
      .slice(0, -1)
      .flatMap((line) => JSON.parse(line));

    for (const collection of saved.collections) {
      const documents = new Map(collection.data.map((document) => [document.$loki, document]));
      for (const [, id, document] of entries.filter(([name]) => name === collection.name)) {
        if (document === null) documents.delete(id);
        else documents.set(id, document);
        collection.maxId = Math.max(collection.maxId, id);
      }

      // Loki finds a document by bisecting on its id.
      collection.data = [...documents.values()].sort((first, second) => first.$loki - second.$loki);
    }
  }
}

/**
 * Patches the given LokiJS. `afterReplay` may amend each database as it is loaded.
 * Returns `flush`, to call before acknowledging anything, `find`, and `saveAll`, which leaves files that a plain Azurite can read.
 */
function install(Loki, afterReplay) {
  const journals = new Map();
  const owners = new WeakMap();
  const journalOf = (database) => journals.get(database) ?? journals.set(database, new Journal(database)).get(database);
  const note = (collection, id, document) => owners.get(collection)?.note(collection.name, id, document);

  function wrap(type, method, wrapper) {
    const original = type.prototype[method];
    type.prototype[method] = function (...values) {
      return wrapper(this, () => original.apply(this, values), ...values);
    };
  }

  wrap(Loki, "autosaveEnable", () => {});
  wrap(Loki, "saveDatabase", (database, _, done) => {
    journalOf(database).saveWhole();
    done?.();
  });
  wrap(Loki, "loadJSONObject", (database, load, saved) => {
    journalOf(database).replay(saved);
    afterReplay(saved);
    load();
    for (const collection of database.collections) collection.ensureAllIndexes(true);
  });
  wrap(Loki, "addCollection", (database, add) => {
    const collection = add();
    owners.set(collection, journalOf(database));
    journalOf(database).reshaped = true;
    return collection;
  });
  wrap(Loki, "removeCollection", (database, remove) => {
    remove();
    journalOf(database).reshaped = true;
  });

  // Every write of Loki's passes through one of these four. A list of documents comes back to them one by one.
  for (const method of ["add", "update"]) {
    wrap(Loki.Collection, method, (collection, write, document) => {
      const written = write();
      if (!Array.isArray(document)) note(collection, document.$loki, document);
      return written;
    });
  }
  wrap(Loki.Collection, "remove", (collection, remove, document) => {
    const id = typeof document === "number" ? document : document.$loki;
    const removed = remove();
    if (id !== undefined) note(collection, id, null);
    return removed;
  });
  wrap(Loki.Collection, "removeBatchByPositions", (collection, remove, positions) => {
    const ids = positions.map((position) => collection.data[position].$loki);
    const removed = remove();
    for (const id of ids) note(collection, id, null);
    return removed;
  });

  // Blobs and messages point into extents, so the extents' databases are written first.
  const isExtents = (journal) => Number(journal.path.endsWith("_extent__.json.journal"));
  const inOrder = () => [...journals.values()].sort((first, second) => isExtents(second) - isExtents(first));
  return {
    flush() {
      for (const journal of inOrder()) journal.flush();
    },
    /** The database of that file name, once it is in use. */
    find(name) {
      return [...journals.keys()].find((database) => database.filename.endsWith(name));
    },
    saveAll() {
      for (const journal of inOrder()) journal.saveWhole();
    },
  };
}

module.exports = { install };
