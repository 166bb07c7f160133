/** Also the name of a colour, on screen and in print. */
export type Punctuality = 'early' | 'onTime' | 'late';

export const punctualityOf = (lateness: number): Punctuality =>
  lateness > 0 ? 'late' : lateness < 0 ? 'early' : 'onTime';
