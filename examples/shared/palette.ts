import { hcl } from 'd3-color';

/** The place of what has no colour, and is drawn grey. */
export const STRAY = 2 ** 32 - 1;

// Neighbours in this order differ in both hue and lightness, and all stand out on white.
const COLOURS = [
  ...['#2f6fde', '#f28a1e', '#18a572', '#dc3f52', '#8d5bd0', '#25b7d3', '#d9b310', '#ee7fbc'],
  ...['#8a5a3b', '#8fbf2f', '#1d3f84', '#a3206f', '#0d6b66', '#f7a98a', '#9db4f2', '#66758a'],
  ...['#b85c00', '#7fd8b0', '#4b2a85', '#ddd08a', '#5c7a12', '#d3a5ea', '#7a1f24', '#2b3440'],
];

const STRAY_GREY = '#b4b4b4';

/** Past the list, hues advance by the golden angle, which never repeats one. */
export function colourAt(place: number): string {
  if (place === STRAY) return STRAY_GREY;
  return COLOURS[place] ?? hcl((place * 137.508) % 360, 45, [52, 76, 64][place % 3]).formatHex();
}

/** Variants of a community's colour, for its parts. The first is the colour itself. */
export function shadeOf(colour: string, rank: number): string {
  if (rank === 0) return colour;
  const { h, c } = hcl(colour);
  const [turn, lightness] = [[0, 18, -18][rank % 3], [58, 72, 36, 80, 47][rank % 5]];
  return hcl(h + turn, Math.min(c, 50), lightness).formatHex();
}

export const INK = '#182230';

/** A colour for text on this one. */
export const inkOn = (colour: string): string => (hcl(colour).l < 60 ? 'white' : INK);
