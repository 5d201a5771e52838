// Azurite appends blobs to shared files, called extents, and deletes one only when no blob uses any of it.
// So the bytes of an erased file could stay on the disk for ever. This overwrites whatever no blob uses with zeros.
"use strict";
const fs = require("node:fs");
const path = require("node:path");

const ZEROS = Buffer.alloc(1024 * 1024);

/** Every {id, offset, count} at any depth: that is how blobs, their blocks and their pages all point into extents. */
function* rangesIn(value) {
  if (value === null || typeof value !== "object" || ArrayBuffer.isView(value)) return;
  if ("id" in value && "offset" in value && "count" in value) yield value;
  else for (const part of Object.values(value)) yield* rangesIn(part);
}

function clear(file, from, to) {
  const found = Buffer.allocUnsafe(Math.min(ZEROS.length, Math.max(0, to - from)));
  for (let at = from; at < to; at += found.length) {
    const length = fs.readSync(file, found, 0, Math.min(found.length, to - at), at);
    if (ZEROS.compare(found, 0, length, 0, length) !== 0) fs.writeSync(file, ZEROS, 0, length, at);
  }
}

/** Call it only when the database has been saved and nothing more will be served: an upload in progress is in no blob yet. */
function scrub(blobDatabase) {
  const folder = path.join(path.dirname(blobDatabase.filename), "__blobstorage__");
  const used = new Map(fs.existsSync(folder) ? fs.readdirSync(folder).map((extent) => [extent, []]) : []);
  for (const range of rangesIn(blobDatabase.collections.map((collection) => collection.data))) used.get(range.id)?.push(range);

  for (const [extent, ranges] of used) {
    const file = fs.openSync(path.join(folder, extent), "r+");
    let end = 0;
    for (const { offset, count } of ranges.sort((first, second) => first.offset - second.offset)) {
      clear(file, end, offset);
      end = Math.max(end, offset + count);
    }
    clear(file, end, fs.fstatSync(file).size);
    fs.closeSync(file);
  }
}

module.exports = { scrub };
