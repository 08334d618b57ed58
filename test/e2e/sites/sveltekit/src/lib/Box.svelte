<div class="box"><slot /></div>
