export interface Options {
  readonly project?: string;
  readonly designSystem: 'material' | 'fluent' | 'bootstrap' | 'indigo';
  readonly scheme: 'light' | 'dark' | 'both';
  readonly darkMode?: boolean;
  readonly theme: 'prebuilt' | 'custom';
}
