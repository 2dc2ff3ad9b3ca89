import createPurifier, { type DOMPurify } from "dompurify";

const TAGS = [
  "h1 h2 h3 h4 h5 h6 p div span br hr blockquote pre code ul ol li dl dt dd",
  "b strong i em u s mark small sub sup a img table caption thead tbody tr th td",
].flatMap((names) => names.split(" "));
const ATTRIBUTES = "href src alt title style width height colspan rowspan start type".split(" ");
/** None of these can load anything, or move text out of the widget. */
const STYLES =
  "color background-color font-family font-size font-style font-weight text-align text-decoration-line".split(
    " ",
  );
const LINK = /^(?:https?:\/\/|mailto:)/i;
const EMBEDDED_IMAGE = /^data:image\/(?:png|jpeg|gif|webp);base64,/i;

let purifier: DOMPurify | undefined;

/** Runs while the element is still in a document that loads nothing. */
function restrict(element: Element): void {
  const { style, localName } = element as HTMLElement;
  const kept = STYLES.map((name) => [name, style?.getPropertyValue(name)] as const);
  element.removeAttribute("style");
  for (const [name, value] of kept) if (value && value !== "initial") style.setProperty(name, value);
  if (!EMBEDDED_IMAGE.test(element.getAttribute("src") ?? "")) element.removeAttribute("src");
  if (localName === "img" && !element.hasAttribute("alt")) element.setAttribute("alt", "");
  if (localName === "a" && LINK.test(element.getAttribute("href") ?? "")) {
    element.setAttribute("target", "_blank");
    element.setAttribute("rel", "noopener noreferrer");
  } else element.removeAttribute("href");
}

/** The part of some HTML that is formatted text: nothing in it runs, or asks anything of a server. */
export function sanitize(markup: string): DocumentFragment {
  // An instance of its own keeps the hook away from a page that uses DOMPurify too.
  if (!purifier) {
    purifier = createPurifier(window);
    purifier.addHook("afterSanitizeAttributes", restrict);
  }
  const fragment = purifier.sanitize(markup, {
    ALLOWED_TAGS: TAGS,
    ALLOWED_ATTR: ATTRIBUTES,
    ALLOW_DATA_ATTR: false,
    ALLOW_ARIA_ATTR: false,
    RETURN_DOM_FRAGMENT: true,
  });
  if (!fragment) return new DocumentFragment();
  for (const image of fragment.querySelectorAll("img:not([src])"))
    image.replaceWith(image.getAttribute("alt") ?? "");
  return fragment;
}
