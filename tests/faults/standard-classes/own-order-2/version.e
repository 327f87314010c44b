note
	model: major, label

class VERSION

inherit
	COMPARABLE

create
	make

feature

	make (n: INTEGER; s: STRING)
		do
			major := n
			label := s
		ensure
			major = n
			label = s
		end

	major: INTEGER
	label: STRING

	is_less alias "<" (other: like Current): BOOLEAN
		do
			Result := major < other.major
		ensure then
			Result = (major < other.major)
		end

end
