// Tells the reader of a browser that cannot run the site. It is ES5 too: the later scripts may not parse.

var refusal = browserFault() && BUILD.words.notStarted.replace("{detail}", browserFault());

function showRefusal() {
  var note = document.createElement("div");
  note.className = "stopped";
  note.setAttribute("role", "alert");
  note.appendChild(document.createElement("p")).textContent = refusal;
  // A lesson's own page can still be read, so the front door's link to one stays.
  var lesson = document.querySelector(".at-door .next-step");
  if (lesson) note.appendChild(lesson).removeAttribute("class");
  [].forEach.call(document.querySelectorAll(".waiting, .at-door"), function (/** @type {Element} */ part) {
    /** @type {Node} */ (part.parentNode).removeChild(part);
  });
  document.body.insertBefore(note, document.body.firstChild);
  parent.postMessage({ orthoscan: 1, event: "failure", detail: { message: refusal } }, "*");
}

if (refusal) showRefusal();
