/** Far wider than Inter or the fonts of macOS and Windows. Debian has the first, and those two have the second. */
export function useWideFont() {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('body, .screen { font-family: "DejaVu Sans", Verdana, sans-serif !important }');
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
}

/**
 * Runs in the page, and lists each text that is wider than its room: it is cut off, spills out of a box around it, or
 * breaks in the middle of a word. The chosen option of a menu and the text of a field count too.
 */
export function clippedLabels() {
  const found = new Set();
  const report = (element, text, fault) =>
    found.add(`"${text.trim()}" ${fault} ${element.className || element.localName}`);
  const isShown = (element) => {
    if (!element.checkVisibility({ visibilityProperty: true })) return false;
    // What is clipped on purpose is there for screen readers.
    for (let box = element; box; box = box.parentElement) if (getComputedStyle(box).clipPath !== 'none') return false;
    return true;
  };

  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  while (texts.nextNode()) {
    const { currentNode: node } = texts;
    const { data: text, parentElement } = node;
    if (!text.trim() || parentElement.closest('select') || !isShown(parentElement)) continue;
    range.selectNodeContents(node);
    // The box of the text itself, such as a button, must fit as well.
    const edges = [range.getBoundingClientRect(), parentElement.getBoundingClientRect()].filter(
      ({ width }) => width > 0,
    );
    const left = Math.min(...edges.map((edge) => edge.left));
    const right = Math.max(...edges.map((edge) => edge.right));
    for (let box = parentElement; box; box = box.parentElement) {
      const { display, overflowX, position } = getComputedStyle(box);
      if (display === 'inline' || display === 'contents') continue;
      if (box.matches('.role-table.wide') && overflowX === 'auto') break;
      const room = box.getBoundingClientRect();
      // Any excess at all brings an ellipsis.
      const slack = overflowX === 'visible' ? 1 : 0.05;
      const spills = left < room.left - slack || right > room.right + slack;
      if (spills) report(box, text, 'is wider than');
      if (spills || position === 'fixed' || position === 'absolute') break;
    }
    // A value, such as a long color, may break anywhere.
    if (parentElement.closest('code')) continue;
    for (const { 0: word, index } of text.matchAll(/[\p{L}\d]+/gu)) {
      range.setStart(node, index);
      range.setEnd(node, index + word.length);
      const lines = [...range.getClientRects()].filter(({ width }) => width > 0);
      if (lines.some(({ top }) => top > lines[0].top + 2)) report(parentElement, word, 'is broken in');
    }
  }

  for (const field of document.querySelectorAll('select, [type="text"], [type="search"], [type="number"]')) {
    if (!isShown(field)) continue;
    // A twin that holds only this text, and is free to be as wide as it likes, tells the room that the text needs.
    const isMenu = field.localName === 'select';
    const text = isMenu ? (field.selectedOptions[0]?.label ?? '') : field.value || field.placeholder;
    const twin = document.createElement(isMenu ? 'select' : 'span');
    twin.append(isMenu ? new Option(text) : text);
    const style = getComputedStyle(field);
    for (const name of ['fontFamily', 'fontSize', 'fontWeight', 'padding', 'border', 'appearance', 'fieldSizing']) {
      twin.style[name] = style[name];
    }
    twin.style.cssText += 'position: fixed; width: auto; white-space: pre';
    document.body.append(twin);
    if (twin.offsetWidth > field.offsetWidth + 1) report(field, text, 'is wider than');
    twin.remove();
  }
  return [...found];
}
