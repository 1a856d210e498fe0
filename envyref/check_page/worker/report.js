// Takes the stored files and options out of a report. The report is never shown or run.

// In any encoding, the first visible ASCII character of a page is "<".
function isReport(bytes) {
  return bytes.find((byte) => byte > 0x20 && byte < 0x7f) === 0x3c;
}

function attribute(tag, name) {
  const found = new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`, "i").exec(tag);
  return found && (found[1] ?? found[2]);
}

function storedFile(links, name) {
  const named = links.filter((link) => attribute(link, "download") === name);
  if (named.length !== 1) {
    throw new Unreadable(named.length
      ? `it stores ${name} more than once, so it has been edited`
      : `it stores no ${name}, so it is not a whole report of envyref's`);
  }
  try {
    const address = attribute(named[0], "href");
    const characters = atob(address.slice(/^data:[^,]*;base64,/.exec(address)[0].length));
    const bytes = new Uint8Array(characters.length);
    for (let at = 0; at < bytes.length; at++) bytes[at] = characters.charCodeAt(at);
    return bytes;
  } catch {
    throw new Unreadable(`the ${name} stored in it is damaged`);
  }
}

function readReport(text) {
  const links = text.match(/<a\s[^<>]*>/gi) ?? [];
  const commands = [...text.matchAll(/(<pre\s[^<>]*>)([^<]*)/gi)]
    .filter(([, tag]) => attribute(tag, "id") === "recheck");
  if (commands.length > 1) throw new Unreadable("it has two commands to recheck it by");
  const command = commands[0]?.[2] ?? "";
  return {
    instance: storedFile(links, "instance.json"),
    answer: storedFile(links, "answer.json"),
    options: {
      budget: /--budget[\s=]+(\S+)/.exec(command)?.[1] ?? "",
      requireMinimal: command.includes("--require-minimal"),
    },
  };
}
