class MAIN

inherit
	TRACER

create
	make

feature

	make
		do
			size_8
			size_32
			numerals
			encodings
		end

	size_8
		local
			a, b, w: STRING_8
			c: CHARACTER_8
			m: IMMUTABLE_STRING_8
			k: ITERATION_CURSOR [CHARACTER_8]
		do
			create a.make_empty
			create w.make_filled ('a', 1)
			c := 'a'
			across 1 |..| 100 is turn loop
				inspect next_choice (turn, 31)
				when 0 then
					a.append (w)
				when 1 then
					a.append_string (w)
					a.append_string_general ("b")
				when 2 then
					a.prepend (w)
					a.prepend_string (Void)
					a.prepend_string_general ("A")
				when 3 then
					a.extend (c)
					a.append_character (c)
					a.append_code (97)
				when 4 then
					a.precede (c)
					a.prepend_character (' ')
				when 5 then
					a.append_substring (w, 1, w.count.min (i))
					a.prepend_substring (w, 1, w.count.min (j))
				when 6 then
					if a.count < 5 then
						a.append (a)
						a.multiply (2)
					end
				when 7 then
					if i <= a.count then
						a.insert_string (w, i + 1)
						a.insert_character (c, i + 1)
					end
				when 8 then
					if a.valid_index (i) then
						a [i] := c
						see (a [i].code)
						see (a.code (i))
						a.put_code (66, i)
						see (a.last_index_of (c, i))
						see (a.last_index_of_code (97, i))
						a.remove (i)
					end
				when 9 then
					if 1 <= i and i <= j + 1 and j <= a.count then
						see (a.is_substring_whitespace (i, j))
						a.replace_substring (w, i, j)
					end
				when 10 then
					if 1 <= i and i <= j + 1 and j <= a.count then
						a.remove_substring (i, j)
					end
				when 11 then
					if w.count > 0 then
						a.replace_substring_all (w.head (1 + i // 3), w.tail (j // 2))
					end
				when 12 then
					a.keep_head (i + 2)
				when 13 then
					a.keep_tail (i + 2)
				when 14 then
					a.remove_head (i)
					a.remove_tail (j)
				when 15 then
					a.left_adjust
					see (a)
					a.append (" %T")
					a.right_adjust
					see (a)
					a.adjust
				when 16 then
					a.prune (c)
					see (a)
					a.prune_all_leading (c)
					a.prune_all_trailing (c)
					see (a)
					a.prune_all (c)
				when 17 then
					a.to_lower
					see (a.as_upper)
					see (a.mirrored)
				when 18 then
					a.to_upper
					see (a.as_lower)
					a.mirror
				when 19 then
					a.append ("  ")
					a.right_justify
					see (a)
					a.center_justify
					see (a)
					a.left_justify
				when 20 then
					if a.count > i and c /= ' ' then
						a.character_justify (c, i + 1)
					end
				when 21 then
					see (a.has (c))
					see (a.index_of (c, 1))
					see (a.occurrences (c))
					see (a.has_code (97))
					see (a.is_whitespace)
					see (a.hash_code)
					see (a.case_insensitive_hash_code)
				when 22 then
					see (a.has_substring (w))
					see (a.substring_index (w, 1))
					see (a.starts_with (w))
					see (a.ends_with (w))
					see (a.starts_with_general ("a"))
					see (a.ends_with_general ({STRING_32} "a"))
				when 23 then
					if a.count > 1 and w.count > 0 then
						see (a.substring_index_in_bounds (w, 2, a.count))
						see (a.fuzzy_index (w, 1, 1))
						see (a.same_characters (w, 1, w.count, 2))
						see (a.same_caseless_characters (w, 1, 1, 1))
						a.subcopy (w, 1, 1, 2)
					end
				when 24 then
					see (a < w)
					see (a >= w)
					see (a ~ w)
					see (a.same_string (w))
					see (a.is_case_insensitive_equal (a.as_upper))
					see (a.same_string_general (a.as_string_32))
					see (a.as_string_8)
					see (a.string)
				when 25 then
					see (a + w)
					see (a.substring (i, j))
					see (a.head (i))
					see (a.tail (j))
					see (a.split (' ').count)
					see (a.split (c).last)
					see (a.linear_representation.is_empty)
				when 26 then
					b := a.twin
					b.fill_with (c)
					see (b)
					b.copy (a)
					b.set (w, 1, i)
					see (b)
					b.wipe_out
					b.share (a)
					see (b.shared_with (a))
					see (a.adapt (w))
				when 27 then
					create b.make (i)
					b.fill_blank
					see (b)
					b.grow (9)
					see (b.capacity)
					b.trim
					see (b.capacity)
					create b.make_filled (c, j)
					see (b)
				when 28 then
					create b.make_empty
					b.append_integer (-i)
					b.append_integer_8 (1)
					b.append_integer_16 (2)
					b.append_integer_64 (3)
					b.append_natural_8 (4)
					b.append_natural_16 (5)
					b.append_natural_32 (6)
					b.append_natural_64 (7)
					b.append_real (0.5)
					b.append_double (1.5)
					b.append_boolean (True)
					b.prepend_integer (j)
					b.prepend_boolean (False)
					b.prepend_real (0.5)
					b.prepend_double (2.5)
					see (b)
				when 29 then
					create m.make_from_string (a)
					see (m)
					see (m.is_immutable)
					see (m + w)
					see (m.shared_substring (i, j))
					see (m.as_upper)
					see (m ~ m.twin)
					see (m.same_string (a))
					see (m.hash_code)
				when 30 then
					from k := a.new_cursor until k.after loop
						see (k.item.code)
						k.forth
					end
				end
				see (a)
				create w.make_empty
				w.append_string_general (("ab Aab").substring (i + 1, j + 1))
				c := ("ab AB,").item (v + 1)
			end
			report ("size_8")
		end

	size_32
		local
			a, b, w: STRING_32
			c: CHARACTER_32
			m: IMMUTABLE_STRING_32
			k: ITERATION_CURSOR [CHARACTER_32]
		do
			create a.make_empty
			create w.make_filled ('a', 1)
			c := 'a'
			across 1 |..| 100 is turn loop
				inspect next_choice (turn, 31)
				when 0 then
					a.append (w)
				when 1 then
					a.append_string (w)
					a.append_string_general ("b")
				when 2 then
					a.prepend (w)
					a.prepend_string (Void)
					a.prepend_string_general ("A")
				when 3 then
					a.extend (c)
					a.append_character (c)
					a.append_code (97)
				when 4 then
					a.precede (c)
					a.prepend_character (' ')
				when 5 then
					a.append_substring (w, 1, w.count.min (i))
					a.prepend_substring (w, 1, w.count.min (j))
				when 6 then
					if a.count < 5 then
						a.append (a)
						a.multiply (2)
					end
				when 7 then
					if i <= a.count then
						a.insert_string (w, i + 1)
						a.insert_character (c, i + 1)
					end
				when 8 then
					if a.valid_index (i) then
						a [i] := c
						see (a [i].code)
						see (a.code (i))
						a.put_code (66, i)
						see (a.last_index_of (c, i))
						see (a.last_index_of_code (97, i))
						a.remove (i)
					end
				when 9 then
					if 1 <= i and i <= j + 1 and j <= a.count then
						see (a.is_substring_whitespace (i, j))
						a.replace_substring (w, i, j)
					end
				when 10 then
					if 1 <= i and i <= j + 1 and j <= a.count then
						a.remove_substring (i, j)
					end
				when 11 then
					if w.count > 0 then
						a.replace_substring_all (w.head (1 + i // 3), w.tail (j // 2))
					end
				when 12 then
					a.keep_head (i + 2)
				when 13 then
					a.keep_tail (i + 2)
				when 14 then
					a.remove_head (i)
					a.remove_tail (j)
				when 15 then
					a.left_adjust
					see (a)
					a.append (" %T")
					a.right_adjust
					see (a)
					a.adjust
				when 16 then
					a.prune (c)
					see (a)
					a.prune_all_leading (c)
					a.prune_all_trailing (c)
					see (a)
					a.prune_all (c)
				when 17 then
					a.to_lower
					see (a.as_upper)
					see (a.mirrored)
				when 18 then
					a.to_upper
					see (a.as_lower)
					a.mirror
				when 19 then
					a.append ("  ")
					a.right_justify
					see (a)
					a.center_justify
					see (a)
					a.left_justify
				when 20 then
					if a.count > i and c /= ' ' then
						a.character_justify (c, i + 1)
					end
				when 21 then
					see (a.has (c))
					see (a.index_of (c, 1))
					see (a.occurrences (c))
					see (a.has_code (97))
					see (a.is_whitespace)
					see (a.hash_code)
					see (a.case_insensitive_hash_code)
				when 22 then
					see (a.has_substring (w))
					see (a.substring_index (w, 1))
					see (a.starts_with (w))
					see (a.ends_with (w))
					see (a.starts_with_general ("a"))
					see (a.ends_with_general ({STRING_32} "a"))
				when 23 then
					if a.count > 1 and w.count > 0 then
						see (a.substring_index_in_bounds (w, 2, a.count))
						see (a.fuzzy_index (w, 1, 1))
						see (a.same_characters (w, 1, w.count, 2))
						see (a.same_caseless_characters (w, 1, 1, 1))
						a.subcopy (w, 1, 1, 2)
					end
				when 24 then
					see (a < w)
					see (a >= w)
					see (a ~ w)
					see (a.same_string (w))
					see (a.is_case_insensitive_equal (a.as_upper))
					see (a.same_string_general (a.as_string_32))
					see (a.as_string_8)
					see (a.string)
				when 25 then
					see (a + w)
					see (a.substring (i, j))
					see (a.head (i))
					see (a.tail (j))
					see (a.split (' ').count)
					see (a.split (c).last)
					see (a.linear_representation.is_empty)
				when 26 then
					b := a.twin
					b.fill_with (c)
					see (b)
					b.copy (a)
					b.set (w, 1, i)
					see (b)
					b.wipe_out
					b.share (a)
					see (b.shared_with (a))
					see (a.adapt (w))
				when 27 then
					create b.make (i)
					b.fill_blank
					see (b)
					b.grow (9)
					see (b.capacity)
					b.trim
					see (b.capacity)
					create b.make_filled (c, j)
					see (b)
				when 28 then
					create b.make_empty
					b.append_integer (-i)
					b.append_integer_8 (1)
					b.append_integer_16 (2)
					b.append_integer_64 (3)
					b.append_natural_8 (4)
					b.append_natural_16 (5)
					b.append_natural_32 (6)
					b.append_natural_64 (7)
					b.append_real (0.5)
					b.append_double (1.5)
					b.append_boolean (True)
					b.prepend_integer (j)
					b.prepend_boolean (False)
					b.prepend_real (0.5)
					b.prepend_double (2.5)
					see (b)
				when 29 then
					create m.make_from_string (a)
					see (m)
					see (m.is_immutable)
					see (m + w)
					see (m.shared_substring (i, j))
					see (m.as_upper)
					see (m ~ m.twin)
					see (m.same_string (a))
					see (m.hash_code)
				when 30 then
					from k := a.new_cursor until k.after loop
						see (k.item.code)
						k.forth
					end
				end
				see (a)
				create w.make_empty
				w.append_string_general (("ab Aab").substring (i + 1, j + 1))
				c := ("ab AB,").item (v + 1)
			end
			report ("size_32")
		end

	numerals
		local
			texts: ARRAY [STRING]
			s: STRING
		do
			texts := <<"0", "-0", "+7", " 12 ", "127", "128", "-128", "-129", "255", "65536", "2147483648", "-2147483648",
				"-9223372036854775808", "18446744073709551615", "18446744073709551616", "007", "", "-", "1 2", "1.",
				".5", ".", "-1.5e2", "1e", "e1", "1E+2", "1.2.3", "True", "fALSE", "1_0">>
			across 1 |..| 100 is turn loop
				inspect next_choice (turn, 1)
				when 0 then
					s := texts [i * 5 + j.min (4) + 1]
					see (s)
					see (s.is_number_sequence)
					see (s.is_real_sequence)
					if s.is_integer_8 then
						see (s.to_integer_8)
					end
					if s.is_integer_16 then
						see ("integer_16")
						see (s.to_integer_16)
					end
					if s.is_integer then
						see ("integer")
						see (s.to_integer)
					end
					if s.is_integer_64 then
						see ("integer_64")
						see (s.to_integer_64)
					end
					if s.is_natural_8 then
						see ("natural_8")
						see (s.to_natural_8)
					end
					if s.is_natural_16 then
						see ("natural_16")
						see (s.to_natural_16)
					end
					if s.is_natural then
						see ("natural")
						see (s.to_natural)
					end
					if s.is_natural_64 then
						see ("natural_64")
						see (s.to_natural_64)
					end
					if s.is_real then
						see ("real")
						see (s.to_real)
					end
					if s.is_double then
						see ("double")
						see (s.to_double.truncated_to_real)
					end
					if s.is_boolean then
						see ("boolean")
						see (s.to_boolean)
					end
				end
				see (0)
			end
			report ("numerals")
		end

	encodings
		local
			u: UTF_CONVERTER
			s: STRING_32
			b: STRING
		do
			create s.make_empty
			across 1 |..| 100 is turn loop
				inspect next_choice (turn, 1)
				when 0 then
					s.wipe_out
					s.append_code ((40 + i * i * i * j * j * v * 9).to_natural_32 | 1)
					b := u.string_32_to_utf_8_string_8 (s)
					see (b.hash_code)
					see (u.utf_8_string_8_to_string_32 (b) ~ s)
					see (u.is_valid_utf_8_string_8 (b))
					see (u.is_valid_utf_8_string_8 (b.head (1)))
					see (u.utf_8_bytes_count (s, 1, 1))
				end
				see (s.is_valid_as_string_8)
			end
			report ("encodings")
		end

end
