// Lights bytes for what is pointed at, and names the fields of a byte. It never parses markup.
"use strict";

function offsetsOf(span) {
  const [offset, length] = span ? span.split(" ").map(Number) : [0, 0];
  return Array.from({ length }, (_, i) => offset + i);
}

function covers(element, offset) {
  return [element.dataset.at, element.dataset.related].some((span) => offsetsOf(span).includes(offset));
}

function connect(article) {
  const hex = article.querySelector(".hex");
  const readout = article.querySelector(".readout");
  const bytes = [...hex.querySelectorAll("i")];
  const fields = [...article.querySelectorAll(".fields li")];
  const findings = [...article.querySelectorAll(".finding")];

  function say(text, kind) {
    const line = document.createElement("li");
    line.textContent = text;
    line.className = kind;
    readout.append(line);
  }

  function light(span, kind) {
    for (const offset of offsetsOf(span)) bytes[offset]?.classList.add(kind);
  }

  function nameByte(offset) {
    say(`Byte 0x${offset.toString(16).padStart(2, "0")} is 0x${bytes[offset].textContent}`, "hint");
    const own = fields.filter((field) => covers(field, offset));
    readout.append(...own.map((field) => field.cloneNode(true)));
    return own;
  }

  function pointAtByte(offset) {
    for (const field of nameByte(offset)) {
      light(field.dataset.at, "lit");
      light(field.dataset.related, "lit");
    }
    for (const finding of findings) finding.classList.toggle("lit", covers(finding, offset));
  }

  function pointAtItem(item) {
    light(item.dataset.at, "lit");
    light(item.dataset.related, "related");
    item.classList.add("lit");
    const [first] = offsetsOf(item.dataset.at);
    if (!bytes[first]) return;
    nameByte(first);
    // Scrolls the dump alone: scrollIntoView() would move the page under the pointer.
    const top = bytes[first].offsetTop;
    if (top < hex.scrollTop || top + bytes[first].offsetHeight > hex.scrollTop + hex.clientHeight)
      hex.scrollTop = top - hex.clientHeight / 2;
  }

  function pointAt(target) {
    if (readout.contains(target)) return;
    for (const element of article.querySelectorAll(".lit, .related")) element.classList.remove("lit", "related");
    readout.replaceChildren();
    const item = target.closest("[data-at]");
    if (bytes.includes(target)) pointAtByte(bytes.indexOf(target));
    else if (item) pointAtItem(item);
    else say("Point at a byte to name its field, or at a finding or a row to light its bytes.", "hint");
  }

  article.addEventListener("pointerover", (event) => pointAt(event.target));
  article.addEventListener("focusin", (event) => pointAt(event.target));
  pointAt(article);
}

function addIndex(articles) {
  const index = document.createElement("nav");
  // The units of a lot share their name.
  const label = document.querySelector(".lot") ? ".source" : "h1";
  for (const article of articles) {
    const link = document.createElement("a");
    const verdict = article.querySelector(".verdict").textContent;
    link.href = `#${article.id}`;
    link.className = `tag ${verdict}`;
    link.textContent = `${article.querySelector(label).textContent}: ${verdict}`;
    index.append(link);
  }
  articles[0].before(index);
}

const articles = [...document.querySelectorAll("article")];
articles.filter((article) => article.querySelector(".hex")).forEach(connect);
if (articles.length > 1) addIndex(articles);

// Paper cannot unfold a finding's reasons.
addEventListener("beforeprint", () => document.querySelectorAll("details").forEach((details) => (details.open = true)));
