import { beforeBracket, englishKey } from './header-meaning';

const PIECES_PER_CYCLE =
  /^(?:(?:no|number|num|anzahl)(?:of)?|mou?ld|tool|active|used|running|std)?(?:cavit(?:y|ies|ation)|cavs?|impressions|kavitaeten|(?:form)?nester|fachzahl|fachigkeit|up)(?:count|no|qty|used|active|inuse|per(?:mou?ld|tool))?$|^(?:max|maximum|std|standard)?(?:batch(?:size|qty|quantity|capacity)|loadsize|(?:oven|furnace|mixer|tank|vessel|load)capacity|chargengroesse)(?:pcs|units|kg|l)?$|^(?:pieces|pcs|parts|units|qty|quantity|output|capacity|stueck|stk|teile)(?:per|pro|je)(?:cycle|shot|batch|load|stroke|mou?ld|rack|basket|heat|zyklus|schuss|charge|hub)$/;

/** Whether a header gives the time of one cycle, which may make several pieces. */
export const timesCycle = (header: string): boolean =>
  /cycle|^ct(?:s|sec|min)|zyklus|takt|batch|shot|stroke|perload|charge/.test(englishKey(header)) &&
  !/(?:per|pro|je)(?:piece|pc|part|unit|st)/.test(englishKey(header));

/** Whether a header counts the pieces that the time under `timeHeader` is for. */
export const isPerCycle = (header: string, timeHeader: string): boolean =>
  timesCycle(timeHeader) && PIECES_PER_CYCLE.test(englishKey(beforeBracket(header)));
