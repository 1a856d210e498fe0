(** Scaling decimals loses nothing. *)

From Envy Require Export Decimals.

Definition makes_whole (scale : Z) (d : decimal) : Prop :=
  (QDen (ratio d) | Qnum (ratio d) * scale).

Lemma scaled_spec scale d :
  makes_whole scale d -> ratio d * inject_Z scale == inject_Z (scaled scale d).
Proof. intros [k E]. unfold scaled, round_down, Qeq. simpl. rewrite E, Z.div_mul; lia. Qed.

Lemma exactly_spec scale d n :
  exactly scale d = Some n -> makes_whole scale d /\ n = scaled scale d.
Proof.
  unfold exactly. destruct (Z.eqb_spec (Qnum (ratio d) * scale mod QDen (ratio d)) 0); [|easy].
  intros [= <-]. split; trivial. now apply Z.mod_divide.
Qed.

Theorem exactly_sound scale d n :
  exactly scale d = Some n -> ratio d * inject_Z scale == inject_Z n.
Proof. intros [H ->]%exactly_spec. now apply scaled_spec. Qed.

Lemma more_places p q d : 0 <= p <= q -> makes_whole (10 ^ p) d -> makes_whole (10 ^ q) d.
Proof.
  intros H Hp. unfold makes_whole. replace q with (p + (q - p)) by lia.
  rewrite Z.pow_add_r, Z.mul_assoc by lia. now apply Z.divide_mul_l.
Qed.

Lemma written_places p d : 0 <= p -> - exponent d <= p -> makes_whole (10 ^ p) d.
Proof.
  intros Hp H. destruct (Z.ltb_spec (exponent d) 0) as [E|E].
  - apply (more_places (- exponent d)); [lia|]. unfold makes_whole, ratio.
    rewrite (proj2 (Z.ltb_lt _ _) E). cbn [Qnum Qden].
    rewrite Z2Pos.id by (apply Z.pow_pos_nonneg; lia). apply Z.divide_factor_r.
  - unfold makes_whole, ratio. rewrite (proj2 (Z.ltb_ge _ _) E). apply Z.divide_1_l.
Qed.

Lemma search_places_spec d fuel : forall low high,
  low <= high -> makes_whole (10 ^ high) d ->
  low <= search_places fuel d low high /\ makes_whole (10 ^ search_places fuel d low high) d.
Proof.
  induction fuel as [|fuel IH]; intros low high Hrange Hhigh; cbn [search_places]; [auto|].
  destruct (Z.leb_spec high low); [auto|].
  assert (low <= (low + high) / 2 < high) by (Z.div_mod_to_equations; lia).
  destruct (exactly _ d) eqn:E; [apply IH; [lia | now apply exactly_spec in E]|].
  destruct (IH ((low + high) / 2 + 1) high); trivial; [|split; trivial]; lia.
Qed.

Lemma places_spec l : 0 <= places l /\ forall d, In d l -> makes_whole (scale_of l) d.
Proof.
  unfold scale_of, places. setoid_rewrite in_rev. rewrite <- fold_left_rev_right.
  induction (rev l) as [|d rest [Hp IH]]; [easy|]. cbn [fold_right].
  set (p := fold_right _ 0 rest) in *. set (q := if _ <=? p then _ else _).
  assert (H : p <= q /\ makes_whole (10 ^ q) d).
  { unfold q. destruct (Z.leb_spec (- exponent d) p);
      [split | apply search_places_spec]; try apply written_places; lia. }
  split; [lia|]. intros d' [<-|Hd%IH]; [easy|]. apply (more_places p); [lia | trivial].
Qed.

Lemma scale_positive l : 0 < scale_of l.
Proof. apply Z.pow_pos_nonneg; [easy | apply places_spec]. Qed.

Lemma ratio_sign d : Z.sgn (Qnum (ratio d)) = Z.sgn (digits d).
Proof.
  unfold ratio. destruct (Z.ltb_spec (exponent d) 0); trivial. cbn [Qnum].
  rewrite Z.sgn_mul, (Z.sgn_pos (10 ^ _)); [|apply Z.pow_pos_nonneg]; lia.
Qed.

Lemma scaled_sign scale d :
  0 < scale -> makes_whole scale d -> Z.sgn (scaled scale d) = Z.sgn (digits d).
Proof.
  intros Hscale [k E]. unfold scaled, round_down. rewrite <- ratio_sign, E, Z.div_mul by easy.
  apply (f_equal Z.sgn) in E. rewrite !Z.sgn_mul, (Z.sgn_pos scale) in E by trivial.
  simpl in E. lia.
Qed.
