/** The value of one cookie in a Cookie header. */
export function cookieIn(header: string | null | undefined, name: string): string | undefined {
  return header
    ?.split(";")
    .map((cookie) => cookie.trim())
    .find((cookie) => cookie.startsWith(`${name}=`))
    ?.slice(name.length + 1);
}
