const ELEMENT_ID = 'kondice-handout';

/** What a page saved for councillors carries inside it. */
export interface Handout {
  data: string;
  route: string;
  settings: Record<string, string>;
}

/** Puts a town's data into a copy of the single-file app. */
export function pageWithHandout(html: string, handout: Handout, title: string): Blob {
  const page = new DOMParser().parseFromString(html, 'text/html');
  const script =
    page.getElementById(ELEMENT_ID) ??
    page.head.appendChild(Object.assign(page.createElement('script'), { id: ELEMENT_ID, type: 'application/json' }));
  // No text of the user's can close the script element.
  script.textContent = JSON.stringify(handout).replaceAll('<', '\\u003c');
  page.title = title;
  page.body.replaceChildren(Object.assign(page.createElement('div'), { id: 'root' }));
  return new Blob([`<!doctype html>\n${page.documentElement.outerHTML}`], { type: 'text/html' });
}

export function embeddedHandout(): Handout | undefined {
  const json = document.getElementById(ELEMENT_ID)?.textContent;
  return json ? (JSON.parse(json) as Handout) : undefined;
}
