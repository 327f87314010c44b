note
	model: n

deferred class TESTS [G, H]

feature

	n: INTEGER

	made_int_box: INTEGER
		deferred
		ensure (not attached {BOX [G]} (create {BOX [INTEGER]}.make (1))) implies Result = 0
		end

	made_g_box (x: G): INTEGER
		deferred
		ensure (not attached {BOX [INTEGER]} (create {BOX [G]}.make (x))) implies Result = 0
		end

	sealed_formal (s: SEALED [G]): INTEGER
		deferred
		ensure (not attached {SEALED [INTEGER]} s) implies Result = 0
		end

	sealed_int (s: SEALED [INTEGER]): INTEGER
		deferred
		ensure (not attached {SEALED [G]} s) implies Result = 0
		end

	sealed_narrow (s: SEALED [PET]): INTEGER
		deferred
		ensure (not attached {SEALED [CAT]} s) implies Result = 0
		end

	sealed_both (a: ANY): INTEGER
		deferred
		ensure (not (attached {SEALED [PET]} a and attached {SEALED [CAT]} a)) implies Result = 0
		end

	formal_types: INTEGER
		deferred
		ensure (not ({G} = {H})) implies Result = 0
		end

	formal_int: INTEGER
		deferred
		ensure (not ({G} = {INTEGER})) implies Result = 0
		end

	box_types: INTEGER
		deferred
		ensure (not ({BOX [G]} = {BOX [H]})) implies Result = 0
		end

	int_is_g (i: INTEGER): INTEGER
		deferred
		ensure (not attached {G} i) implies Result = 0
		end

	g_is_int (x: G): INTEGER
		deferred
		ensure (not attached {INTEGER} x) implies Result = 0
		end

	boxes_same (a: BOX [G]; b: BOX [INTEGER]): INTEGER
		deferred
		ensure (not a.same_type (b)) implies Result = 0
		end

	sealed_same (a: SEALED [G]; b: SEALED [H]): INTEGER
		deferred
		ensure (not a.same_type (b)) implies Result = 0
		end

	sealed_tilde (a, b: SEALED [PET]): INTEGER
		deferred
		ensure (a.same_type (b)) implies Result = 0
		end

	box_cov (a: ANY): INTEGER
		deferred
		ensure (attached {BOX [CAT]} a implies attached {BOX [PET]} a) implies Result = 0
		end

	box_disjoint (a: BOX [INTEGER]): INTEGER
		deferred
		ensure (not attached {SEALED [INTEGER]} a) implies Result = 0
		end

	fish_cat (a: PET): INTEGER
		deferred
		ensure (not (attached {FISH} a and attached {CAT} a)) implies Result = 0
		end

	int_comparable (i: INTEGER): INTEGER
		deferred
		ensure (attached {COMPARABLE} i) implies Result = 0
		end

	int_hashable_any (a: ANY): INTEGER
		deferred
		ensure (attached {INTEGER} a implies attached {HASHABLE} a) implies Result = 0
		end

	string_comparable (a: ANY): INTEGER
		deferred
		ensure (attached {STRING} a implies attached {COMPARABLE} a) implies Result = 0
		end

	int_ref (i: INTEGER): INTEGER
		deferred
		ensure (attached {INTEGER_32_REF} i) implies Result = 0
		end

	same_then_test (a, b: PET): INTEGER
		deferred
		ensure ((a.same_type (b) and attached {CAT} a) implies attached {CAT} b) implies Result = 0
		end

	conforms_test (a: ANY; b: CAT): INTEGER
		deferred
		ensure (a.conforms_to (b) implies attached {CAT} a) implies Result = 0
		end

	like_arg (a: PET; b: CAT): INTEGER
		deferred
		ensure (b /= Void implies attached {like a} b) implies Result = 0
		end

	array_int (x: G): INTEGER
		deferred
		ensure (not attached {ARRAY [INTEGER]} (<<x>>)) implies Result = 0
		end

	default_void (x: G): INTEGER
		deferred
		ensure (x /= Void) implies Result = 0
		end

	g_self (x: G): INTEGER
		deferred
		ensure (x ~ x) implies Result = 0
		end

	g_h_equal (x: G; y: H): INTEGER
		deferred
		ensure (x /= y) implies Result = 0
		end

end
