import { lazy } from "../../../../lazy.js";
import { camelcase, capitalize, downcase, titleize, underscore, upcase } from "../../../../text/casing.js";
import type { PrimitiveTable } from "../../../primitive.js";
import { pure } from "../adapters.js";

export const casingPrimitives = lazy((): PrimitiveTable => ({
  "string.upcase": pure((text: string) => text.toUpperCase()),
  "string.downcase": pure((text: string) => downcase(text, 0)),
  "string.upcase_with": pure(upcase),
  "string.downcase_with": pure(downcase),
  "string.capitalize": pure(capitalize),
  "string.titleize": pure(titleize),
  "string.camelcase": pure(camelcase),
  "string.underscore": pure(underscore),
  "string.normalize": pure((text: string, form: string) => text.normalize(form)),
}));
