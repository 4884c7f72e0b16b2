/** A heading of the side menu, and the pages under it. */
export interface MenuGroup {
  readonly title: string;
  readonly entries: readonly { readonly text: string; readonly address: string }[];
}

/** One page of the manual or the reference, before it is put into the layout. */
export interface Page {
  /** Its path from the top of the site, such as `manual/model.html`. */
  readonly address: string;
  readonly title: string;
  /** Where it belongs, as a search result shows it: "Manual", or a package's name. */
  readonly place: string;
  /** The article. Its links are relative to the address. */
  readonly html: string;
  readonly menu: readonly MenuGroup[];
}
