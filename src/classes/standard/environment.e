class PLATFORM

feature

	is_dotnet, is_mac, is_vms, is_vxworks: BOOLEAN
		note
			status: static
		deferred
		ensure
			witness: not Result
		end

	is_unix: BOOLEAN
		note
			status: static
		deferred
		ensure
			witness: Result /= is_windows
		end

	is_little_endian: BOOLEAN
		note
			status: static
		deferred
		ensure
			witness: Result
		end

	is_scoop_capable: BOOLEAN
		note
			status: static
		deferred
		ensure
			witness: Result implies is_thread_capable
		end

	is_windows, is_64_bits, is_thread_capable: BOOLEAN
		note
			status: static
		deferred
		end

	pointer_bytes: INTEGER
		deferred
		ensure
			Result = if is_64_bits then 8 else 4 end
		end

	pointer_bits: INTEGER
		deferred
		ensure
			Result = 8 * pointer_bytes
		end

	boolean_bytes, character_bytes, character_8_bytes, integer_8_bytes, natural_8_bytes: INTEGER = 1

	integer_16_bytes, natural_16_bytes: INTEGER = 2

	wide_character_bytes, character_32_bytes, integer_bytes, integer_32_bytes, natural_32_bytes: INTEGER = 4

	real_bytes, real_32_bytes: INTEGER = 4

	integer_64_bytes, natural_64_bytes, double_bytes, real_64_bytes: INTEGER = 8

	boolean_bits, character_bits, character_8_bits, integer_8_bits, natural_8_bits: INTEGER = 8

	integer_16_bits, natural_16_bits: INTEGER = 16

	character_32_bits, integer_bits, integer_32_bits, natural_32_bits, real_bits, real_32_bits: INTEGER = 32

	integer_64_bits, natural_64_bits, double_bits, real_64_bits: INTEGER = 64

	minimum_character_code: INTEGER = 0

	maximum_character_code: INTEGER = 255

	minimum_integer: INTEGER = -2147483648

	maximum_integer: INTEGER = 2147483647

end

class STD_FILES

feature

	put_string, putstring (s: READABLE_STRING_8)
		deferred
		end

	put_string_32 (s: READABLE_STRING_32)
		deferred
		end

	put_character, putchar (c: CHARACTER)
		deferred
		end

	put_integer, put_integer_32, putint (i: INTEGER)
		deferred
		end

	put_integer_64 (i: INTEGER_64)
		deferred
		end

	put_natural, put_natural_32 (i: NATURAL_32)
		deferred
		end

	put_natural_64 (i: NATURAL_64)
		deferred
		end

	put_real (r: REAL_32)
		deferred
		end

	put_double (d: REAL_64)
		deferred
		end

	put_boolean (b: BOOLEAN)
		deferred
		end

	put_new_line, new_line, read_line, read_word, read_character, read_integer, read_real, read_double
		deferred
		end

	last_string: STRING
		deferred
		end

	last_character: CHARACTER
		deferred
		end

	last_integer: INTEGER
		deferred
		end

	last_real: REAL_32
		deferred
		end

	last_double: REAL_64
		deferred
		end

end

class ARGUMENTS

inherit
	ITERABLE [STRING]

feature

	argument_count: INTEGER
		note
			status: static
		deferred
		ensure
			Result >= 0
		end

	argument (i: INTEGER): STRING
		require
			0 <= i and i <= argument_count
		deferred
		end

	command_name, command_line: STRING
		deferred
		ensure
			witness: False
		end

	new_cursor: ITERATION_CURSOR [STRING]
		deferred
		ensure then
			witness: False
		end

end

class ARGUMENTS_32

inherit
	ITERABLE [IMMUTABLE_STRING_32]

feature

	argument_count: INTEGER
		note
			status: static
		deferred
		ensure
			Result >= 0
		end

	argument (i: INTEGER): IMMUTABLE_STRING_32
		require
			0 <= i and i <= argument_count
		deferred
		end

	command_name, command_line: IMMUTABLE_STRING_32
		deferred
		ensure
			witness: False
		end

	new_cursor: ITERATION_CURSOR [IMMUTABLE_STRING_32]
		deferred
		ensure then
			witness: False
		end

end

deferred class EQA_TEST_SET
end
