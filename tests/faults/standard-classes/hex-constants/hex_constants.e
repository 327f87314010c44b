note
	model: level

deferred class HEX_CONSTANTS

feature

	level: INTEGER

	all_ones: INTEGER = 0xFFFFFFFF

	sign_bit: INTEGER = 0x80000000

	byte_ones: INTEGER_8 = 0xFF

	ones : INTEGER
		deferred
		ensure
			(all_ones = -1) implies Result = 0
		end

	sign_set (i: INTEGER): INTEGER
		require
			i < 0
		deferred
		ensure
			((i & sign_bit) < 0) implies Result = 0
		end

	byte : INTEGER
		deferred
		ensure
			(byte_ones < 0) implies Result = 0
		end

	typed : INTEGER
		deferred
		ensure
			({INTEGER_32} 0xFFFFFFFF = -1) implies Result = 0
		end

	give_mask : INTEGER
		deferred
		ensure
			Result = all_ones
		end

end
