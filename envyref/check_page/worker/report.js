// Takes the stored files and options out of a report.

// In any encoding, the first visible ASCII character of a page is "<".
function isReport(bytes) {
  return bytes.find((byte) => byte > 0x20 && byte < 0x7f) === 0x3c;
}

// Null if the report stores no file of that name.
function storedFile(links, name) {
  const matching = links.filter((link) => link.attributes.get("download") === name);
  if (matching.length === 0) return null;
  if (matching.length > 1) throw new Unreadable(`it stores ${name} more than once, so it has been edited`);
  try {
    const address = matching[0].attributes.get("href");
    const characters = atob(address.slice(/^data:[^,]*;base64,/.exec(address)[0].length));
    const bytes = new Uint8Array(characters.length);
    for (let at = 0; at < bytes.length; at++) bytes[at] = characters.charCodeAt(at);
    return { name, bytes };
  } catch {
    throw new Unreadable(`the ${name} stored in it is damaged`);
  }
}

function readReport(source) {
  const page = parseHtml(source), links = page.all("a");

  function required(name) {
    const file = storedFile(links, name);
    if (file) return file;
    throw new Unreadable(`it stores no ${name}, so it is not a whole report of envyref's`);
  }

  const commands = page.withId("recheck");
  if (commands.length > 1) throw new Unreadable("it has two commands to recheck it by");
  const command = commands[0]?.text() ?? "";
  return {
    page,
    instance: required("instance.json"),
    answer: required("answer.json"),
    // A second answer, with the closest plan that is shown where answer.json has none.
    closest: storedFile(links, "closest.json"),
    table: storedFile(links, "additions.csv"),
    options: {
      budget: /--budget[\s=]+(\S+)/.exec(command)?.[1] ?? "",
      requireMinimal: command.includes("--require-minimal"),
      requireBest: command.includes("--require-best"),
    },
  };
}
