import hljs from 'highlight.js/lib/core';
import json from 'highlight.js/lib/languages/json';
import scss from 'highlight.js/lib/languages/scss';
import typescript from 'highlight.js/lib/languages/typescript';
import xml from 'highlight.js/lib/languages/xml';

for (const [name, language] of Object.entries({ json, scss, typescript, xml })) {
  hljs.registerLanguage(name, language);
}

/** Colours the examples whose language is known. */
export function highlightCode(page: ParentNode): void {
  for (const code of page.querySelectorAll('pre > code')) {
    const language = code.className.replace('language-', '');
    if (hljs.getLanguage(language)) {
      code.innerHTML = hljs.highlight(code.textContent, { language }).value;
    }
  }
}
