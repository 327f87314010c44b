deferred class MIXED
inherit
	SLOT [INTEGER] rename item as number, put as put_number select number, put_number end
	SLOT [BOOLEAN] rename item as flag, put as put_flag end
feature
	raise deferred ensure flag end
end
