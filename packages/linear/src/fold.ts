/** A name without what people respell: letter case, composition and outer spaces. */
export function fold(name: string): string {
  return name.trim().normalize("NFC").toLowerCase();
}
