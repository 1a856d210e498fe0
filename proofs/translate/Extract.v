(** What the readers call. __main__.py names the same roots. *)

From Translate Require Import Native.
From Envy Require Import Verify.

Extraction "checker.json" verify integer_of.
