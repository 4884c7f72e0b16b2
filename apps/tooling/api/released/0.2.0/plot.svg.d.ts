type Theme = 'light' | 'dark';
interface Appearance {
  readonly width?: number | undefined;
  readonly theme?: Theme | undefined;
  readonly compact?: boolean | undefined;
  readonly panelHeight?: number | undefined;
  readonly title?: string | undefined;
  readonly showTitle?: boolean | undefined;
}
interface RenderOptions extends Appearance {
  readonly document?: Document | undefined;
  readonly tooltips?: boolean | undefined;
}
interface Chart {
  readonly title: string;
  render(options?: RenderOptions): SVGSVGElement;
}
export declare function toSvg(chart: Chart, appearance?: Appearance): string;
export {};
