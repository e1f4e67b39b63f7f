// Builds elements. A string child always becomes a text node, so no text is ever read as markup.

/** @typedef {Node | string | false | undefined} Child */
/** @typedef {Record<string, string | number | boolean | undefined | ((event: Event) => unknown)>} Attributes */

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes a function listens for the event of its name
 * @param {(Child | Child[])[]} children
 */
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      element.addEventListener(name, value);
    } else if (value !== undefined && value !== false) {
      element.setAttribute(name, String(value));
    }
  }
  for (const child of children.flat()) {
    if (child) element.append(child);
  }
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {Attributes} attributes
 * @param {...(Child | Child[])} children
 */
export function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

/**
 * @param {string} tag
 * @param {Attributes} attributes
 * @param {...(Child | Child[])} children
 */
export function svg(tag, attributes, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * An element of index.html.
 *
 * @template {HTMLElement} E
 * @param {string} id
 * @param {new () => E} type
 */
export function byId(id, type) {
  const element = document.getElementById(id);
  if (!(element instanceof type)) throw new TypeError(`#${id} is not a ${type.name}`);
  return element;
}

/**
 * Whether a key belongs to an input method. Safari ends the composition before it reports the last
 * key, so there only the key code tells.
 *
 * @param {KeyboardEvent} event
 */
export function isComposing(event) {
  const INPUT_METHOD = 229;
  return event.isComposing || event.keyCode === INPUT_METHOD;
}

/**
 * Keeps the Enter that ends an input method's composition from submitting a form.
 *
 * @param {Event} event
 */
export function respectInputMethod(event) {
  if (event instanceof KeyboardEvent && event.key === "Enter" && isComposing(event)) {
    event.preventDefault();
  }
}

/**
 * Makes a double click or a held Enter count once. The first redraws the view, so the second would
 * land on whichever control has moved into that place.
 *
 * @param {HTMLElement} part
 */
export function ignoreRepeats(part) {
  /** @param {Event} event */
  const ignore = (event) => {
    if (event.target instanceof Element && event.target.closest(".pager, summary")) return;
    event.preventDefault();
    event.stopPropagation();
  };
  // Nor may the second press move the focus there. On text it selects a word, as usual.
  part.addEventListener("mousedown", (event) => {
    const onControl = event.target instanceof Element && event.target.closest("a, button");
    if (event.detail > 1 && onControl) ignore(event);
  });
  part.addEventListener("click", (event) => event.detail > 1 && ignore(event), true);
  part.addEventListener(
    "keydown",
    (event) => event.repeat && event.key === "Enter" && ignore(event),
  );
}

/**
 * @param {Attributes} attributes
 * @param {(values: Record<string, string>) => unknown} submit takes the inputs' text by their names
 * @param {...(Child | Child[])} children
 */
export function form(attributes, submit, ...children) {
  const element = html("form", { ...attributes, keydown: respectInputMethod }, ...children);
  element.addEventListener("submit", (event) => {
    event.preventDefault();
    submit(
      Object.fromEntries(
        [...new FormData(element)].map(([name, value]) => [
          name,
          String(value).replace(/\s+/g, " ").trim(),
        ]),
      ),
    );
  });
  return element;
}
