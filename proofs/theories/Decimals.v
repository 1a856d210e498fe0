(** Numbers as they are written, and their scaling to integers. *)

From Envy Require Export Spec2 Maps.

(** digits · 10^exponent. The digits may end in 0. *)
Record decimal := { digits : Z; exponent : Z }.

Definition zero : decimal := {| digits := 0; exponent := 0 |}.
Definition unity : decimal := {| digits := 1; exponent := 0 |}.

Definition ratio (d : decimal) : Q :=
  if exponent d <? 0 then digits d # Z.to_pos (10 ^ (- exponent d))
  else digits d * 10 ^ exponent d # 1.

Definition round_down (scale : Z) (q : Q) : Z := Qnum q * scale / QDen q.
Definition round_up (scale : Z) (q : Q) : Z := - (- Qnum q * scale / QDen q).

(** The number times [scale], rounded down. *)
Definition scaled (scale : Z) (d : decimal) : Z := round_down scale (ratio d).

(** The same, if it needs no rounding. *)
Definition exactly (scale : Z) (d : decimal) : option Z :=
  let q := ratio d in
  let n := Qnum q * scale in
  if n mod QDen q =? 0 then Some (n / QDen q) else None.

(** For the readers. *)
Definition integer_of (d : decimal) : option Z := exactly 1 d.

(** Halving the range: the least power of ten, from [low] to [high], that makes d an integer. *)
Fixpoint search_places (fuel : nat) (d : decimal) (low high : Z) : Z :=
  match fuel with
  | S fuel' =>
      if high <=? low then high
      else let middle := (low + high) / 2 in
           match exactly (10 ^ middle) d with
           | Some _ => search_places fuel' d low middle
           | None => search_places fuel' d (middle + 1) high
           end
  | O => high
  end.

(** The least power of ten that makes all of these integers. *)
Definition places (l : list decimal) : Z :=
  fold_left (fun p d => if - exponent d <=? p then p else search_places 32 d p (- exponent d)) l 0.

Definition scale_of (l : list decimal) : Z := 10 ^ places l.
