(** The check of a whole answer. *)

From Envy Require Export ShortCheck ExtensionCheck BranchCheck.

Section Relaxed.
  Variable M : model.

  Definition greatest (f : item -> Z) (l : list item) (floor : Z) : Z :=
    fold_left (fun n i => Z.max n (f i)) l floor.

  (** The part of forgiven(a, b) that is the same for every b. *)
  Definition forgiven_to (a : agent) : Z :=
    let v := value M a in
    greatest (fun i => - v i) (initial M a) (greatest (fun r => Z.abs (v r)) (goods M) 0).

  Definition forgiven_from (n : notion) (common : agent -> Z) (a b : agent) : Z :=
    match n with EF => 0 | _ => greatest (value M a) (initial M b) (common a) end.

  (** The paper's problem with the lowered gaps of docs/formats.md: the same goods, unlimited, and
      one made-up item for each agent. *)
  Definition relaxed (n : notion) : instance :=
    let common := cached forgiven_to in
    {| agent_count := agent_count M; good_count := good_count M;
       value := fun a i =>
         if is_good M i then value M a i
         else let b := (i - good_count M)%nat in
              held M a b + if (a =? b)%nat then allowance M a 1 else - forgiven_from n common a b;
       initial := fun b => [(good_count M + b)%nat];
       supply := fun _ => None; budget := None |}.

  Definition equally_entitled (group : list agent) : bool :=
    match group with
    | [] => true
    | a :: rest => forallb (fun b => entitlement M b =? entitlement M a) rest
    end.
End Relaxed.

Definition certificate_fault (M : model) (c : certificate) : option fault :=
  match c, fairness M with
  | BranchProof steps, _ => proof_fault M steps
  | _, Some n =>
      need check_short (relaxed M n) c && equally_entitled M (named_in c) else DoesNotHold
  | _, None => Some DoesNotHold
  end.

Definition at_part (p : part) (found : option fault) : option (part * fault) :=
  let? f := found in Some (p, f).

Definition if_any {A} (test : A -> bool) (o : option A) : bool :=
  match o with Some a => test a | None => true end.

(** A claim that nothing below s will do, beside a plan that takes [own]. It serves size, cost, loss
    and tolerance alike. A bound may not be below [lowest]. *)
Definition least_fault {E} (exact bound : part) (required : bool) (lowest : option Z) (own : Z)
    (refute_below : Z -> E -> option fault) (claim : least_claim E) :=
  match claim with
  | NoClaim => at_part exact (need negb required else Missing)
  | Minimality s proof => at_part exact (need s =? own else WrongAmount ;; refute_below s proof)
  | LowerBound s proof =>
      at_part exact (need negb required else Missing) ;;
      at_part bound (need if_any (fun n => n <=? s) lowest && (s <? own) else WrongAmount ;;
                     refute_below s proof)
  end.

Definition spent (M : model) : objective := if priced M then Cost else Size.

Definition answer_fault (M : model) (require_minimal require_best : bool) (ans : answer)
  : option (part * fault) :=
  match ans with
  | Feasible t least best =>
      let I := index_of t in
      at_part InExtension (counts_fault M t ;; rules_fault M I) ;;
      least_fault InMinimality InLowerBound require_minimal (Some 0) (amount_in M I (spent M))
                  (fun s => proof_fault (below M (spent M) s)) least ;;
      least_fault InMaximality InUpperBound require_best None (amount_in M I Loss)
                  (fun s => proof_fault (below M Loss s)) best
  | Infeasible c => at_part InCertificate (certificate_fault M c)
  | Closest c t per_unit n claim =>
      at_part InCertificate (certificate_fault M c) ;;
      at_part InClosest (need 0 <? n else NotPositive) ;;
      at_part InClosestExtension (extension_fault (with_tolerance M (n # per_unit)) t) ;;
      least_fault InClosestMinimality InClosestLowerBound require_minimal (Some 1) n
                  (fun s => certificate_fault (with_tolerance M (s - 1 # per_unit))) claim
  | Unknown => Some (InAnswer, StatusUnknown)
  end.
