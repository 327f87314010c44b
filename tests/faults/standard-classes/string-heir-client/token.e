class TOKEN
inherit
	STRING_8
create
	make
end
