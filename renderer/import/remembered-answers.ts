import { z, type ZodType } from 'zod';
import { COLUMNS, SPAN_COLUMNS } from '../../shared/project/project';
import { DURATION_UNITS } from '../../shared/tables/cells/notation';
import type { ImportAnswers } from '../../shared/tables/import/import-result';

const unit = z.enum(DURATION_UNITS);

const ofColumns = {
  columns: z.partialRecord(z.enum(COLUMNS), z.string().nullable()),
  units: z.partialRecord(z.enum(SPAN_COLUMNS), unit),
  part: z.string(),
};

/** Answers come back from disk, perhaps written by another version. What is not understood is left out. */
export const rememberedAnswers: ZodType<ImportAnswers> = z
  .object({
    encoding: z.string(),
    ...ofColumns,
    routings: z.object(ofColumns).partial(),
    durationUnit: unit,
    hoursPerDay: z.number().positive(),
    dateOrder: z.enum(['dmy', 'mdy']),
    decimalMark: z.enum(['.', ',']),
    kind: z.enum(['plain', 'dated']),
    defaults: z.partialRecord(z.enum(COLUMNS), z.string()),
  })
  .partial();
