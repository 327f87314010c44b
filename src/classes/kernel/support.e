class MISMATCH_CORRECTOR
	-- Nothing is ever retrieved, so there is nothing to correct.

feature

	correct_mismatch
		do
		end

	mismatch_information: HASH_TABLE [detachable ANY, STRING]
		do
			create Result.make (0)
		end

end

class REFACTORING_HELPER

feature

	fixme, to_implement (comment: READABLE_STRING_8)
		require
			comment_not_void: comment /= Void
		do
		end

	to_implement_assertion (comment: READABLE_STRING_8): BOOLEAN
		require
			comment_not_void: comment /= Void
		do
			Result := True
		end

end

class TO_SPECIAL [T]

create
	make_empty_area, make_filled_area

feature

	area: SPECIAL [T]

	item alias "[]", at alias "@" (i: INTEGER): T assign put
		require
			valid_index: valid_index (i)
		do
			Result := area [i]
		end

	valid_index (i: INTEGER): BOOLEAN
		do
			Result := area.valid_index (i)
		end

	put (v: T; i: INTEGER)
		require
			valid_index: valid_index (i)
		do
			area.put (v, i)
		end

feature {NONE}

	make_empty_area (n: INTEGER)
		require
			non_negative_argument: n >= 0
		do
			create area.make_empty (n)
		end

	make_filled_area (v: T; n: INTEGER)
		require
			non_negative_argument: n >= 0
		do
			create area.make_filled (v, n)
		end

	set_area (other: like area)
		do
			area := other
		end

	reallocate_area (room, first, n: INTEGER)
			-- Move `n` items from `first` to a new area.
		local
			previous: like area
		do
			previous := area
			create area.make_empty (room)
			area.copy_data (previous, first, 0, n)
		end

end

class CELL [G]

create
	put

feature

	item: G

	put, replace (v: like item)
		do
			item := v
		end

end

class LINKABLE [G]

inherit
	CELL [G]

create
	put

feature

	right: detachable like Current

	put_right (other: detachable like Current)
		do
			right := other
		end

	forget_right
		do
			right := Void
		end

end

class BI_LINKABLE [G]

inherit
	LINKABLE [G]

create
	put

feature

	left: detachable like Current

	put_right (other: detachable like Current)
		do
			forget_right
			if other /= Void then
				other.forget_left
				other.simple_put_left (Current)
			end
			right := other
		end

	put_left (other: detachable like Current)
		do
			forget_left
			if other /= Void then
				other.put_right (Current)
			end
		end

	forget_right
		do
			if attached right as cell then
				cell.simple_forget_left
			end
			right := Void
		end

	forget_left
		do
			if attached left as cell then
				cell.simple_forget_right
			end
			left := Void
		end

feature {BI_LINKABLE, TWO_WAY_LIST}

	simple_put_left (other: detachable like Current)
		do
			left := other
		end

	simple_put_right (other: detachable like Current)
		do
			right := other
		end

	simple_forget_left
		do
			left := Void
		end

	simple_forget_right
		do
			right := Void
		end

end
