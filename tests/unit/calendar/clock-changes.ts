/** Forward and back, at midnight, by half an hour, by a whole day, and not at all. */
export const CLOCK_CHANGES = [
  { zone: 'Europe/Berlin', day: '2027-03-28' },
  { zone: 'Europe/Berlin', day: '2027-10-31' },
  { zone: 'America/New_York', day: '2027-11-07' },
  { zone: 'America/Sao_Paulo', day: '2018-11-04' },
  { zone: 'America/Sao_Paulo', day: '2019-02-17' },
  { zone: 'Australia/Lord_Howe', day: '2027-10-03' },
  { zone: 'Pacific/Apia', day: '2011-12-30' },
  { zone: 'Asia/Kathmandu', day: '2027-03-28' },
];
