note
	model: text, names

deferred class LABEL

feature

	text: READABLE_STRING_32

	names: ARRAYED_LIST [STRING]


	initial: READABLE_STRING_32
		require
			text.count >= 2
		deferred
		ensure
			Result = text.substring (1, 1)
		end

	narrow: STRING
		require
			text.is_valid_as_string_8
		deferred
		ensure
			Result ~ text.to_string_8
		end

	shout
		require
			not names.is_empty
		deferred
		ensure
			names.first = old names.first and names.first.count = old names.first.count + 1
		end

	shout_all
		require
			not names.is_empty
		deferred
		ensure
			across names as c all c.item.is_empty end
		end

	rename_to (s: READABLE_STRING_32)
		require
			s.count > 1
		deferred
		ensure
			text ~ s.substring (1, 1) and text /= s.substring (1, 1)
		end

	cut
		require
			text.count > 1
		deferred
		ensure
			text = old text.substring (1, 1)
		end

	take (other: ARRAYED_LIST [STRING])
		require
			other /= names and not other.is_empty
		deferred
		ensure
			other.is_empty and names.count = old names.count + old other.count
		end

end
