declare module '*?url&inline' {
  /** The file as a data URL in base64, so that it needs no path at run time. */
  const url: string
  export default url
}
