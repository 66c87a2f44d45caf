// Tells the reader of a failure, and offers a way on. The page and embed.js share this.

/**
 * @typedef {object} Failure
 * @property {string} message
 * @property {{label: string, fragment: string}} [restart] a button that starts again at this place
 * @property {{label: string, href: string}} [link]
 */

/** What stands in the way, however often the reader tries again. */
class LastingError extends Error {}

/** Another build has taken this one's place on the server. */
class OutdatedError extends Error {
  /** @param {Source} successor has that build's files */
  constructor(successor) {
    super(say("outdated"));
    this.successor = successor;
  }
}

/**
 * @param {keyof typeof BUILD.words} name
 * @param {string} [detail] for the words that have a place for one
 * @returns {string}
 */
function say(name, detail = "") {
  return BUILD.words[name].replace("{detail}", () => detail);
}

/**
 * @param {Error} error
 * @param {string} fragment
 * @returns {Failure}
 */
function failureToStart(error, fragment) {
  const restart = error instanceof LastingError ? undefined : { label: say("tryAgain"), fragment };
  return { message: say("notStarted", error.message), restart };
}

/**
 * @param {Failure} failure
 * @param {(fragment: string) => void} restartAt
 * @returns {HTMLElement}
 */
function failureNote({ message, restart, link }, restartAt) {
  /** @type {(tag: string, properties: object) => HTMLElement} */
  const create = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const note = create("div", { className: "stopped" });
  // A browser that is too old for the site may have no `role` property.
  note.setAttribute("role", "alert");
  note.append(create("p", { textContent: message }));
  if (restart) {
    note.append(create("button", { textContent: restart.label, onclick: () => restartAt(restart.fragment) }));
  }
  if (link) note.append(create("a", { textContent: link.label, href: link.href, target: "_blank" }));
  return note;
}
