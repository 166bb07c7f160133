import * as z from 'zod';

type EveryField<Type> = { [Name in keyof Type]-?: z.ZodType<Type[Name]> };

/** A schema drops the fields that it does not list. This one does not compile unless it lists all, optional ones too. */
export const everyField = <Type>(fields: EveryField<Type>): z.ZodType<Type> =>
  z.object(fields as z.ZodRawShape) as unknown as z.ZodType<Type>;
