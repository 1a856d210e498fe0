(** The rules of a branch proof, in the order of docs/formats.md. [None] means that a step fails. *)

From Envy Require Export Branch.

Notation "'let?' a := e 'in' rest" := (match e with Some a => rest | None => None end)
  (at level 200, a pattern, only parsing).

Fixpoint map_all {A B} (f : A -> option B) (l : list A) : option (list B) :=
  match l with
  | [] => Some []
  | a :: rest => let? b := f a in let? others := map_all f rest in Some (b :: others)
  end.

(** Each entry names a row by [row_of] and gives its multiplier. *)
Definition multiples {A} (row_of : A -> option row) : list (A * Z) -> option (list row) :=
  map_all (fun e =>
    let? r := row_of (fst e) in if 0 <=? snd e then Some (scale_row (snd e) r) else None).

(** An open split: the branch just before it, and the row of its second case. *)
Record open_split := { before : branch; second_case : row }.

Inductive progress := Proceed (current : branch) (open : list open_split) | Complete | Fail.

Inductive outcome := Refuted | FailsAt (number : Z) | Unfinished.

Section Rules.
  Variable P : instance.

  Definition envy_row (a b : agent) : option row :=
    if is_agent P a && is_agent P b && negb (a =? b)%nat
    then Some (make_row (map (fun r => (a, r, value P a r)) (goods P)
                         ++ map (fun r => (b, r, - value P a r)) (goods P)) (gap P a b))
    else None.

  Definition minus_used (r : item) : table := map (fun a => (a, r, -1)) (agents P).

  Definition supply_row (r : item) : option row :=
    if is_good P r then let? most := supply P r in Some (make_row (minus_used r) (- most))
    else None.

  Definition budget_row : option row :=
    let? most := budget P in Some (make_row (flat_map minus_used (goods P)) (- most)).

  Definition live_row (b : branch) (number : Z) : option row := ByNumber.find number (live b).

  Definition lower_row (b : branch) (v : variable) : option row :=
    if is_variable P v then Some {| terms := [(v, 1)]; at_least := lower_of b v |} else None.

  Definition upper_row (b : branch) (v : variable) : option row :=
    let? u := upper_of P b v in Some {| terms := [(v, -1)]; at_least := - u |}.

  Definition derived_row (b : branch) (rows : citations) (lower upper : table) : option row :=
    let? cited := multiples (live_row b) rows in
    let? lowers := multiples (lower_row b) lower in
    let? uppers := multiples (upper_row b) upper in
    Some (round_row (add_rows (cited ++ lowers ++ uppers))).

  Definition closes (b : branch) (rows : citations) : bool :=
    match multiples (live_row b) rows with
    | Some cited =>
        let r := add_rows cited in
        match largest P b (terms r) with Some most => most <? at_least r | None => false end
    | None => false
    end.

  Definition take_step (number : Z) (b : branch) (open : list open_split) (s : step) : progress :=
    let add (result : option row) :=
      match result with Some r => Proceed (establish P number r b) open | None => Fail end in
    match s with
    | Envy a a' => add (envy_row a a')
    | Supply r => add (supply_row r)
    | Budget => add budget_row
    | Derive rows lower upper => add (derived_row b rows lower upper)
    | Split form k =>
        if over_variables P form
        then Proceed (establish P number (make_row (scale_terms (-1) form) (- k)) b)
                     ({| before := b; second_case := make_row form (k + 1) |} :: open)
        else Fail
    | Close rows =>
        if closes b rows then
          match open with
          | [] => Complete
          | latest :: rest => Proceed (establish P number (second_case latest) (before latest)) rest
          end
        else Fail
    end.

  Fixpoint run (number : Z) (b : branch) (open : list open_split) (steps : list step) : outcome :=
    match steps with
    | [] => Unfinished
    | s :: rest =>
        match take_step number b open s, rest with
        | Proceed b' open', _ => run (number + 1) b' open' rest
        | Complete, [] => Refuted
        | _, _ => FailsAt number
        end
    end.

  Definition run_proof (steps : list step) : outcome := run 0 root [] steps.

  Definition check_branch_proof (steps : list step) : bool :=
    match run_proof steps with Refuted => true | _ => false end.
End Rules.
