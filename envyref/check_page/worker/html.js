// A report's HTML as a tree of plain objects. Nothing in it is shown, run or fetched.

const TOKEN = /<!--[^]*?-->|<(\/?)([a-z!][\w:-]*)((?:"[^"]*"|'[^']*'|[^"'<>])*)>|[^<]+|</gi;
const ATTRIBUTE = /([^\s"'=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;
const WITHOUT_END_TAG = new Set(["!doctype", "br", "hr", "img", "input", "link", "meta"]);
// Those that envyref writes, and those that a browser writes when it saves a page.
const ENTITIES = new Map([
  ["&amp;", "&"], ["&lt;", "<"], ["&gt;", ">"], ["&#34;", '"'], ["&quot;", '"'], ["&#39;", "'"],
  ["&nbsp;", "\u00a0"],
]);

class Tag {
  constructor(name, attributes = "") {
    this.name = name.toLowerCase();
    this.children = []; // tags and strings
    this.attributes = new Map();
    for (const [, key, ...spellings] of attributes.matchAll(ATTRIBUTE)) {
      const value = spellings.find((spelling) => spelling !== undefined) ?? "";
      // Of two, a browser takes the first.
      if (!this.attributes.has(key.toLowerCase())) this.attributes.set(key.toLowerCase(), value);
    }
  }

  // Every tag and string below this one, in order, but not the tags that are skipped.
  *contents(isSkipped = () => false) {
    const pending = this.children.slice().reverse();
    while (pending.length) {
      const next = pending.pop();
      if (next instanceof Tag && isSkipped(next)) continue;
      yield next;
      for (const child of next.children?.slice().reverse() ?? []) pending.push(child);
    }
  }

  tags(isWanted) {
    return [...this.contents()].filter((part) => part instanceof Tag && isWanted(part));
  }

  all(...names) {
    return this.tags((tag) => names.includes(tag.name));
  }

  withId(id) {
    return this.tags((tag) => tag.attributes.get("id") === id);
  }

  text(isSkipped) {
    return [...this.contents(isSkipped)].filter((part) => typeof part === "string").join("");
  }
}

function parseHtml(source) {
  const open = [new Tag("")];
  for (const [token, slash, name, attributes] of source.matchAll(TOKEN)) {
    if (token.startsWith("<!--")) continue;
    if (name === undefined) {
      open.at(-1).children.push(token.replace(/&#?\w+;/g, (entity) => ENTITIES.get(entity) ?? entity));
    } else if (slash) {
      const at = open.findLastIndex((tag) => tag.name === name.toLowerCase());
      if (at > 0) open.length = at;
    } else {
      const tag = new Tag(name, attributes);
      open.at(-1).children.push(tag);
      if (!WITHOUT_END_TAG.has(tag.name) && !attributes.endsWith("/")) open.push(tag);
    }
  }
  return open[0];
}
