import { generateShades } from 'kindling-ui/theme';

interface Brand {
  readonly primary: string;
  readonly secondary: string;
}

function sass({ primary, secondary }: Brand, system: string, roundness: number): string {
  return `@use 'kindling-ui/theming' as *;

$light: palette(${primary}, ${secondary});
$dark: palette(${primary}, ${secondary}, $surface: #1c1c1c);

@include core();
@include typography($${system}-typeface, $${system}-type-scale);
@include adaptive-theme($light, $dark, $light-${system}-schema, $dark-${system}-schema, $roundness: ${roundness});`;
}

function css(brand: Brand, roundness: number): string {
  const lines = Object.entries(brand).flatMap(([name, color]) =>
    Object.entries(generateShades(color)).map(([shade, value]) => `  --ig-${name}-${shade}: ${value};`),
  );
  return [':root {', `  --ig-radius-factor: ${roundness};`, ...lines, '}'].join('\n');
}

export function themeSnippets(brand: Brand, system: string, roundness: number): { name: string; text: string }[] {
  const tenant = {
    version: 1,
    appName: 'My app',
    theme: { primaryColor: brand.primary, secondaryColor: brand.secondary },
  };
  return [
    { name: 'Sass', text: sass(brand, system, roundness) },
    { name: 'CSS', text: css(brand, roundness) },
    { name: 'Tenant JSON', text: JSON.stringify(tenant, null, 2) },
  ];
}
