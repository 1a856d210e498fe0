(* From the bytes of a file to UTF-8. *)

(* The file is not JSON within the limits. *)
exception Malformed of string

let undecodable () = raise (Malformed "bytes that do not decode")

let add buffer code =
  if Uchar.is_valid code then Buffer.add_utf_8_uchar buffer (Uchar.of_int code) else undecodable ()

let is_high code = 0xD800 <= code && code <= 0xDBFF
let is_low code = 0xDC00 <= code && code <= 0xDFFF
let join high low = 0x10000 + ((high - 0xD800) lsl 10) + (low - 0xDC00)

(* Each of these gives the code point at byte i, and how many bytes it takes. *)
let utf8 byte i =
  let sequence length bits least =
    let code = ref bits in
    for j = i + 1 to i + length - 1 do
      if byte j land 0xC0 <> 0x80 then undecodable ();
      code := (!code lsl 6) lor (byte j land 0x3F)
    done;
    if !code < least then undecodable () else (!code, length)
  in
  match byte i with
  | b when b < 0x80 -> (b, 1)
  | b when b land 0xE0 = 0xC0 -> sequence 2 (b land 0x1F) 0x80
  | b when b land 0xF0 = 0xE0 -> sequence 3 (b land 0x0F) 0x800
  | b when b land 0xF8 = 0xF0 -> sequence 4 (b land 0x07) 0x10000
  | _ -> undecodable ()

let code_unit offsets byte i = List.fold_left (fun u j -> (u lsl 8) lor byte (i + j)) 0 offsets

let utf16 offsets byte i =
  let first = code_unit offsets byte i in
  if not (is_high first) then (first, 2)
  else
    let second = code_unit offsets byte (i + 2) in
    if is_low second then (join first second, 4) else undecodable ()

let utf32 offsets byte i = (code_unit offsets byte i, 4)

let decode raw =
  let length = String.length raw in
  let byte i = if i < length then Char.code raw.[i] else undecodable () in
  let next, start =
    match List.init (min 4 length) byte with
    | 0xEF :: 0xBB :: 0xBF :: _ -> (utf8, 3)
    | [ 0; 0; 0xFE; 0xFF ] -> (utf32 [ 0; 1; 2; 3 ], 4)
    | [ 0xFF; 0xFE; 0; 0 ] -> (utf32 [ 3; 2; 1; 0 ], 4)
    | 0xFE :: 0xFF :: _ -> (utf16 [ 0; 1 ], 2)
    | 0xFF :: 0xFE :: _ -> (utf16 [ 1; 0 ], 2)
    | [ 0; 0; _; _ ] -> (utf32 [ 0; 1; 2; 3 ], 0)
    | [ _; 0; 0; 0 ] -> (utf32 [ 3; 2; 1; 0 ], 0)
    | 0 :: _ :: _ -> (utf16 [ 0; 1 ], 0)
    | _ :: 0 :: _ -> (utf16 [ 1; 0 ], 0)
    | _ -> (utf8, 0)
  in
  let buffer = Buffer.create length in
  let rec from i =
    if i < length then (
      let code, width = next byte i in
      add buffer code;
      from (i + width))
  in
  from start;
  Buffer.contents buffer
