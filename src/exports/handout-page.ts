import { escapeXml } from './safe-text';

const ELEMENT_ID = 'kondice-handout';

/** What a page saved for councillors carries inside it. */
export interface Handout {
  data: string;
  route: string;
  settings: Record<string, string>;
}

/** Puts a town's data into a copy of the single-file app, all of which is in its head. */
export function pageWithHandout(html: string, handout: Handout, title: string): Blob {
  const head = html
    .slice(html.indexOf('<head>'), html.lastIndexOf('</head>'))
    .replace(/(?<=<title>).*?(?=<\/title>)/s, () => escapeXml(title));
  const script = Object.assign(document.createElement('script'), { id: ELEMENT_ID, type: 'application/json' });
  // No text of the user's can close the script element.
  script.textContent = JSON.stringify(handout).replaceAll('<', '\\u003c');
  const body = `<body><div id="root"></div>${script.outerHTML}</body>`;
  return new Blob([`<!doctype html>\n<html lang="cs">${head}</head>${body}</html>`], { type: 'text/html' });
}

export function embeddedHandout(): Handout | undefined {
  const json = document.getElementById(ELEMENT_ID)?.textContent;
  return json ? (JSON.parse(json) as Handout) : undefined;
}
