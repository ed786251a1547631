/** Each kind of text: what the libraries call it, and how it is called after "must be". */
const FORMATS: readonly (readonly [names: string, noun: string])[] = [
  ['email rfc_email', 'an email address'],
  ['url uri', 'a URL'],
  ['uuid guid', 'a UUID'],
  ['datetime date-time iso_timestamp', 'an ISO 8601 date and time, such as 2026-01-31T09:30:00Z'],
  ['iso_date_time', 'an ISO 8601 date and time, such as 2026-01-31T09:30'],
  ['date iso_date', 'an ISO 8601 date, such as 2026-01-31'],
  ['time iso_time', 'an ISO 8601 time, such as 09:30'],
  ['duration', 'an ISO 8601 duration, such as PT15M'],
  ['ip', 'an IP address'],
  ['ipv4', 'an IPv4 address'],
  ['ipv6', 'an IPv6 address'],
  ['cidr cidrv4 cidrv6', 'an IP range in CIDR notation'],
  ['mac', 'a MAC address'],
  ['hostname domain', 'a host name'],
  ['e164', 'a phone number, such as +15550100'],
  ['base64', 'Base64 text'],
  ['base64url', 'Base64url text'],
  ['hex hexadecimal', 'hexadecimal text'],
  ['hex_color', 'a hexadecimal colour, such as #ff8800'],
  ['digits', 'digits only'],
  ['decimal', 'a decimal number'],
  ['lowercase', 'in lower case'],
  ['uppercase', 'in upper case'],
  ['slug', 'a slug, such as my-page'],
  ['emoji', 'an emoji'],
  ['jwt', 'a JSON Web Token'],
  ['ulid', 'a ULID'],
  ['cuid cuid2', 'a CUID'],
  ['nanoid', 'a Nano ID'],
  ['parse_json json_string', 'valid JSON'],
];

/** The noun for the format that some library calls by this name. */
export function formatOf(name: string): string | undefined {
  return FORMATS.find(([names]) => names.split(' ').includes(name))?.[1];
}
