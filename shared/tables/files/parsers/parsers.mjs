// Only what is named here is bundled.
export { CFB, parse_xlscfb, set_cptable } from '@e965/xlsx';
export { Parser as HtmlParser } from 'htmlparser2';
