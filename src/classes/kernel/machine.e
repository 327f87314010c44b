note
	kernel: core

class STD_FILES
	-- There is no input. What is written to `error` is dropped.

feature

	output, default_output, standard_default: STD_FILES
		do
			Result := Current
		end

	error: STD_FILES
		once
			create Result
			Result.mute
		end

	put_string, put_string_32, putstring (text: READABLE_STRING_GENERAL)
		require
			string_not_void: text /= Void
		do
			if not is_mute then
				write (text)
			end
		end

	put_new_line, new_line
		do
			put_string ("%N")
		end

	put_character, putchar (c: CHARACTER)
		do
			put_string (c.out)
		end

	put_boolean, putbool (b: BOOLEAN)
		do
			put_string (b.out)
		end

	put_integer, putint, put_integer_8, put_integer_16, put_integer_32, put_integer_64 (n: INTEGER_64)
		do
			put_string (n.out)
		end

	put_natural, put_natural_8, put_natural_16, put_natural_32, put_natural_64 (n: NATURAL_64)
		do
			put_string (n.out)
		end

	put_real, put_real_32, putreal (r: REAL_32)
		do
			put_string (r.out)
		end

	put_double, put_real_64, putdouble (r: REAL_64)
		do
			put_string (r.out)
		end

	flush, set_output_default
		do
		end

feature {STD_FILES}

	is_mute: BOOLEAN

	mute
		do
			is_mute := True
		end

	write (text: READABLE_STRING_GENERAL)
		note
			primitive: write
		external
			"built_in"
		end

end

note
	kernel: core

class ISE_RUNTIME

feature

	check_assert (is_on: BOOLEAN): BOOLEAN
		note
			primitive: check_assert
		external
			"built_in"
		end

end

note
	kernel: core

class PLATFORM

feature

	is_unix, is_64_bits, is_little_endian: BOOLEAN = True

	is_windows, is_mac, is_vms, is_vxworks, is_dotnet, is_thread_capable, is_scoop_capable: BOOLEAN = False

	boolean_bytes: INTEGER = 1

	boolean_bits: INTEGER = 8

	character_bytes: INTEGER = 1

	character_bits: INTEGER = 8

	character_8_bytes: INTEGER = 1

	character_8_bits: INTEGER = 8

	character_32_bytes: INTEGER = 4

	character_32_bits: INTEGER = 32

	integer_bytes: INTEGER = 4

	integer_bits: INTEGER = 32

	real_32_bytes: INTEGER = 4

	real_32_bits: INTEGER = 32

	real_64_bytes: INTEGER = 8

	real_64_bits: INTEGER = 64

	pointer_bytes: INTEGER = 8

	pointer_bits: INTEGER = 64

	integer_8_bytes: INTEGER = 1

	integer_8_bits: INTEGER = 8

	integer_16_bytes: INTEGER = 2

	integer_16_bits: INTEGER = 16

	integer_32_bytes: INTEGER = 4

	integer_32_bits: INTEGER = 32

	integer_64_bytes: INTEGER = 8

	integer_64_bits: INTEGER = 64

	natural_8_bytes: INTEGER = 1

	natural_8_bits: INTEGER = 8

	natural_16_bytes: INTEGER = 2

	natural_16_bits: INTEGER = 16

	natural_32_bytes: INTEGER = 4

	natural_32_bits: INTEGER = 32

	natural_64_bytes: INTEGER = 8

	natural_64_bits: INTEGER = 64

end

note
	kernel: core

class AUTOPROOF_ANY
	-- What AutoProof adds to every class. Clauses on ownership are not checked.

inherit
	ANY

feature

	closed, is_wrapped, is_open, is_free, is_fresh, is_closed_with_subjects, inv: BOOLEAN
		do
			Result := True
		end

	is_fully_writable, is_fully_readable: BOOLEAN
		do
			Result := True
		end

	is_field_writable, is_field_readable (field: STRING): BOOLEAN
		do
			Result := True
		end

	inv_only, inv_without (clauses: TUPLE): BOOLEAN
		do
			Result := True
		end

	owner: detachable ANY
		do
		end

	owns, subjects, observers, transitive_owns, ownership_domain, universe: MML_SET [ANY]
		do
			create Result
		end

	is_model_equal, is_equal_ (other: like Current): BOOLEAN
		do
			Result := is_equal (other)
		end

	equal_, model_equals (x, y: detachable ANY): BOOLEAN
		do
			Result := x ~ y
		end

end

note
	kernel: core

class REFLECTOR
	-- Of reflection, there is only what makes an object without a creation procedure.

feature

	new_instance_of (type_id: INTEGER): ANY
		note
			primitive: new_instance
		external
			"built_in"
		end

end

note
	kernel: core

class INTERNAL

inherit
	REFLECTOR

end
