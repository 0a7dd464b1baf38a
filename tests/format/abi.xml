<abi-corpus version='2.1'>
  <elf-variable-symbols>
    <elf-symbol name='abi_tdo_arc_breakpoints' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_tdo_arena_size' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_tdo_arrive_by' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_tdo_blob_format_version' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_tdo_dijkstra' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_tdo_eta' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_tdo_eta_matrix' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_tdo_eta_window' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_tdo_fca' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_tdo_get_arc' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_tdo_get_info' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_tdo_get_link' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_tdo_get_section' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_tdo_link_arcs' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_tdo_link_shape' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_tdo_open' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_tdo_path_directions' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_tdo_path_shape' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_tdo_place_at_vertex' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_tdo_reach' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_tdo_route' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_tdo_route_avoiding' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_tdo_route_stops' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_tdo_rqa' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_tdo_snap' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_tdo_status_text' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_tdo_version' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_tdo_vertex_arcs' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-variable-symbols>
  <abi-instr address-size='64' path='&lt;stdin&gt;' language='LANG_C11'>
    <type-decl name='char' size-in-bits='8' id='a84c031d'/>
    <type-decl name='int' size-in-bits='32' id='95e97e5e'/>
    <class-decl name='tdo_anchor' size-in-bits='64' is-struct='yes' visibility='default' id='2ff6c782'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='link' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='offset_cm' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='tdo_arc' size-in-bits='128' is-struct='yes' visibility='default' id='f0f122f5'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='tail' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='head' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='link' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='tdo_breakpoint' size-in-bits='64' is-struct='yes' visibility='default' id='a6ea7740'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='departure_ms' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='travel_ms' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='tdo_closure' size-in-bits='64' is-struct='yes' visibility='default' id='ae167094'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='arc' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='delay_ms' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='tdo_coordinate' size-in-bits='64' is-struct='yes' visibility='default' id='9d9e431d'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='latitude_e7' type-id='3ff5601b' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='longitude_e7' type-id='3ff5601b' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='tdo_hop' size-in-bits='128' is-struct='yes' visibility='default' id='df7861c6'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='arc' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='link' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='vertex' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='elapsed_ms' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='tdo_info' size-in-bits='608' is-struct='yes' visibility='default' id='2bc9655f'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='format_version' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='blob_bytes' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='checksum' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='layout' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='features' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='traffic' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='224'>
        <var-decl name='period_ms' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='first_vertex' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='288'>
        <var-decl name='vertex_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='arc_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='352'>
        <var-decl name='link_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='landmark_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='416'>
        <var-decl name='cell_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='eta_epsilon_ppm' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='480'>
        <var-decl name='eta_slack_ms' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='summary_epsilon_ppm' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='544'>
        <var-decl name='summary_slack_ms' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='flagged_intervals' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='tdo_leg' size-in-bits='256' is-struct='yes' visibility='default' id='a4d129d5'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='departure_elapsed_ms' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='arrival_elapsed_ms' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='first_hop' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='hop_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='start_offset_cm' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='end_offset_cm' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='length_cm' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='224'>
        <var-decl name='wait_ms' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='tdo_link' size-in-bits='256' is-struct='yes' visibility='default' id='2c36535f'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='name' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='length_cm' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='road_class' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='road_flags' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='tdo_oracle' size-in-bits='16384' is-struct='yes' visibility='default' id='7511bb51'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='opaque' type-id='51229891' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='tdo_path' size-in-bits='320' is-struct='yes' visibility='default' id='cf52ba6c'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='hops' type-id='8638642c' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='capacity' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='start_offset_cm' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='224'>
        <var-decl name='end_offset_cm' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='length_cm' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='288'>
        <var-decl name='wait_ms' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='tdo_place' size-in-bits='928' is-struct='yes' visibility='default' id='7dd7ba92'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='vertex' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='anchor_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='anchors' type-id='15c54ca3' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='832'>
        <var-decl name='position' type-id='8c78496c' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='896'>
        <var-decl name='distance_cm' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='tdo_result' size-in-bits='224' is-struct='yes' visibility='default' id='2a188b72'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='flags' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='departure_ms' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='travel_ms' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='lower_ms' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='settled_vertices' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='summaries_read' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='tdo_snap_options' size-in-bits='160' is-struct='yes' visibility='default' id='2a330ba2'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='radius_m' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='use_heading' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='heading_deg' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='heading_tolerance_deg' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='tdo_step' size-in-bits='320' is-struct='yes' visibility='default' id='6c536619'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='name' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='position' type-id='8c78496c' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='first_hop' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='length_cm' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='travel_ms' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='224'>
        <var-decl name='wait_ms' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='heading_deg' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='272'>
        <var-decl name='manoeuvre' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='280'>
        <var-decl name='side' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='288'>
        <var-decl name='exit_number' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='tdo_stop' size-in-bits='960' is-struct='yes' visibility='default' id='686cf7b3'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='place' type-id='ef93f475' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='928'>
        <var-decl name='dwell_ms' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='tdo_workspace' size-in-bits='320' is-struct='yes' visibility='default' id='4a3bfd30'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='arena' type-id='eaa32e2f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='arena_size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='should_cancel' type-id='b9b212f5' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='user' type-id='eaa32e2f' visibility='default'/>
      </data-member>
    </class-decl>
    <array-type-def dimensions='1' type-id='5351589b' size-in-bits='768' id='15c54ca3'>
      <subrange length='12' type-id='f0981eeb' id='84827bdc'/>
    </array-type-def>
    <typedef-decl name='__int32_t' type-id='95e97e5e' id='33f57a65'/>
    <typedef-decl name='__uint16_t' type-id='f0981eec' id='253c2d2a'/>
    <typedef-decl name='__uint32_t' type-id='f0981eed' id='62f1140c'/>
    <typedef-decl name='__uint64_t' type-id='f0981eeb' id='8910171f'/>
    <typedef-decl name='__uint8_t' type-id='002ac4a6' id='c51d6389'/>
    <typedef-decl name='int32_t' type-id='33f57a65' id='3ff5601b'/>
    <typedef-decl name='size_t' type-id='f0981eeb' id='b59d7dce'/>
    <typedef-decl name='tdo_anchor' type-id='2ff6c782' id='5351589b'/>
    <typedef-decl name='tdo_arc' type-id='f0f122f5' id='6090fb6e'/>
    <typedef-decl name='tdo_breakpoint' type-id='a6ea7740' id='ef9d1e6d'/>
    <typedef-decl name='tdo_closure' type-id='ae167094' id='73531d9b'/>
    <typedef-decl name='tdo_coordinate' type-id='9d9e431d' id='8c78496c'/>
    <typedef-decl name='tdo_hop' type-id='df7861c6' id='803de561'/>
    <typedef-decl name='tdo_info' type-id='2bc9655f' id='88ee03d2'/>
    <typedef-decl name='tdo_leg' type-id='a4d129d5' id='33a11e76'/>
    <typedef-decl name='tdo_link' type-id='2c36535f' id='158c9f42'/>
    <typedef-decl name='tdo_oracle' type-id='7511bb51' id='72e2c498'/>
    <typedef-decl name='tdo_path' type-id='cf52ba6c' id='147749f9'/>
    <typedef-decl name='tdo_place' type-id='7dd7ba92' id='ef93f475'/>
    <typedef-decl name='tdo_reach_callback' type-id='707bfd99' id='e4e17d9d'/>
    <typedef-decl name='tdo_result' type-id='2a188b72' id='0fd0b253'/>
    <typedef-decl name='tdo_snap_options' type-id='2a330ba2' id='ed7b5cf7'/>
    <typedef-decl name='tdo_status' type-id='3ff5601b' id='036df354'/>
    <typedef-decl name='tdo_step' type-id='6c536619' id='1f04af08'/>
    <typedef-decl name='tdo_stop' type-id='686cf7b3' id='1af59e32'/>
    <typedef-decl name='tdo_workspace' type-id='4a3bfd30' id='6f056afb'/>
    <typedef-decl name='uint16_t' type-id='253c2d2a' id='149c6638'/>
    <typedef-decl name='uint32_t' type-id='62f1140c' id='8f92235e'/>
    <typedef-decl name='uint64_t' type-id='8910171f' id='9c313c2d'/>
    <typedef-decl name='uint8_t' type-id='c51d6389' id='b96825af'/>
    <array-type-def dimensions='1' type-id='9c313c2d' size-in-bits='16384' id='51229891'>
      <subrange length='256' type-id='f0981eeb' id='36e5b9fa'/>
    </array-type-def>
    <type-decl name='unsigned char' size-in-bits='8' id='002ac4a6'/>
    <type-decl name='unsigned int' size-in-bits='32' id='f0981eed'/>
    <type-decl name='unsigned long int' size-in-bits='64' id='f0981eeb'/>
    <type-decl name='unsigned short int' size-in-bits='16' id='f0981eec'/>
    <qualified-type-def type-id='a84c031d' const='yes' id='9b45d938'/>
    <pointer-type-def type-id='9b45d938' size-in-bits='64' id='80f4b756'/>
    <pointer-type-def type-id='cacf0f16' size-in-bits='64' id='36b5e028'/>
    <pointer-type-def type-id='80f4b756' size-in-bits='64' id='7d3cd834'/>
    <qualified-type-def type-id='73531d9b' const='yes' id='f015f4eb'/>
    <pointer-type-def type-id='f015f4eb' size-in-bits='64' id='b3904bd3'/>
    <qualified-type-def type-id='803de561' const='yes' id='ca1a52b1'/>
    <pointer-type-def type-id='ca1a52b1' size-in-bits='64' id='c2700a01'/>
    <qualified-type-def type-id='72e2c498' const='yes' id='8d4faac8'/>
    <pointer-type-def type-id='8d4faac8' size-in-bits='64' id='566a01c6'/>
    <qualified-type-def type-id='147749f9' const='yes' id='93d22889'/>
    <pointer-type-def type-id='93d22889' size-in-bits='64' id='56d5f899'/>
    <qualified-type-def type-id='ef93f475' const='yes' id='6fe7a0c5'/>
    <pointer-type-def type-id='6fe7a0c5' size-in-bits='64' id='18a2583d'/>
    <qualified-type-def type-id='ed7b5cf7' const='yes' id='899e7107'/>
    <pointer-type-def type-id='899e7107' size-in-bits='64' id='d16c29d7'/>
    <qualified-type-def type-id='1af59e32' const='yes' id='dc8b3022'/>
    <pointer-type-def type-id='dc8b3022' size-in-bits='64' id='371c9c98'/>
    <qualified-type-def type-id='6f056afb' const='yes' id='689c59ab'/>
    <pointer-type-def type-id='689c59ab' size-in-bits='64' id='2f20e613'/>
    <pointer-type-def type-id='9efbfb11' size-in-bits='64' id='b9b212f5'/>
    <pointer-type-def type-id='82ca7bc5' size-in-bits='64' id='707bfd99'/>
    <pointer-type-def type-id='b59d7dce' size-in-bits='64' id='78c01427'/>
    <pointer-type-def type-id='6090fb6e' size-in-bits='64' id='5ff38635'/>
    <pointer-type-def type-id='ef9d1e6d' size-in-bits='64' id='557f2796'/>
    <pointer-type-def type-id='8c78496c' size-in-bits='64' id='0cbfdbcd'/>
    <pointer-type-def type-id='803de561' size-in-bits='64' id='8638642c'/>
    <pointer-type-def type-id='88ee03d2' size-in-bits='64' id='2770baf7'/>
    <pointer-type-def type-id='33a11e76' size-in-bits='64' id='3ab68a05'/>
    <pointer-type-def type-id='158c9f42' size-in-bits='64' id='8bd27a47'/>
    <pointer-type-def type-id='72e2c498' size-in-bits='64' id='0ccd1c19'/>
    <pointer-type-def type-id='147749f9' size-in-bits='64' id='7b3a38ba'/>
    <pointer-type-def type-id='ef93f475' size-in-bits='64' id='88e57800'/>
    <pointer-type-def type-id='0fd0b253' size-in-bits='64' id='0ee81130'/>
    <pointer-type-def type-id='1f04af08' size-in-bits='64' id='e1837701'/>
    <pointer-type-def type-id='1ce19252' size-in-bits='64' id='400fa524'/>
    <pointer-type-def type-id='c0be32e8' size-in-bits='64' id='26a087fa'/>
    <pointer-type-def type-id='8de8241e' size-in-bits='64' id='fbcff2a8'/>
    <pointer-type-def type-id='b0958d39' size-in-bits='64' id='7043fa25'/>
    <pointer-type-def type-id='4086cb3e' size-in-bits='64' id='567d3720'/>
    <pointer-type-def type-id='31379770' size-in-bits='64' id='2eb5f9ea'/>
    <pointer-type-def type-id='a87950b2' size-in-bits='64' id='94b1abc4'/>
    <pointer-type-def type-id='6eea41e0' size-in-bits='64' id='61e8d3e2'/>
    <pointer-type-def type-id='e014bbd6' size-in-bits='64' id='6dd9f4d8'/>
    <pointer-type-def type-id='3b496923' size-in-bits='64' id='5cc9f37f'/>
    <pointer-type-def type-id='28e0b2a4' size-in-bits='64' id='8499f26e'/>
    <pointer-type-def type-id='c87d0d63' size-in-bits='64' id='de15b297'/>
    <pointer-type-def type-id='422f5d7b' size-in-bits='64' id='0c975d1f'/>
    <pointer-type-def type-id='64d17672' size-in-bits='64' id='00abfd04'/>
    <pointer-type-def type-id='e6edcddc' size-in-bits='64' id='8dafadfe'/>
    <pointer-type-def type-id='05a603bb' size-in-bits='64' id='18b5e577'/>
    <pointer-type-def type-id='43281f2c' size-in-bits='64' id='40d64656'/>
    <pointer-type-def type-id='e71992e2' size-in-bits='64' id='f55764fc'/>
    <pointer-type-def type-id='52382883' size-in-bits='64' id='69bb7717'/>
    <pointer-type-def type-id='1fc9f14e' size-in-bits='64' id='54c6f8a8'/>
    <pointer-type-def type-id='44160e74' size-in-bits='64' id='2912893e'/>
    <pointer-type-def type-id='4850ae7f' size-in-bits='64' id='38d5f63b'/>
    <pointer-type-def type-id='e09144f7' size-in-bits='64' id='98378bbb'/>
    <pointer-type-def type-id='ae2eaa42' size-in-bits='64' id='0838a534'/>
    <pointer-type-def type-id='8f92235e' size-in-bits='64' id='90421557'/>
    <pointer-type-def type-id='48b5725f' size-in-bits='64' id='eaa32e2f'/>
    <type-decl name='void' id='48b5725f'/>
    <var-decl name='abi_tdo_arc_breakpoints' type-id='18b5e577' mangled-name='abi_tdo_arc_breakpoints' visibility='default' elf-symbol-id='abi_tdo_arc_breakpoints'/>
    <var-decl name='abi_tdo_arena_size' type-id='00abfd04' mangled-name='abi_tdo_arena_size' visibility='default' elf-symbol-id='abi_tdo_arena_size'/>
    <var-decl name='abi_tdo_arrive_by' type-id='567d3720' mangled-name='abi_tdo_arrive_by' visibility='default' elf-symbol-id='abi_tdo_arrive_by'/>
    <var-decl name='abi_tdo_blob_format_version' type-id='98378bbb' mangled-name='abi_tdo_blob_format_version' visibility='default' elf-symbol-id='abi_tdo_blob_format_version'/>
    <var-decl name='abi_tdo_dijkstra' type-id='567d3720' mangled-name='abi_tdo_dijkstra' visibility='default' elf-symbol-id='abi_tdo_dijkstra'/>
    <var-decl name='abi_tdo_eta' type-id='7043fa25' mangled-name='abi_tdo_eta' visibility='default' elf-symbol-id='abi_tdo_eta'/>
    <var-decl name='abi_tdo_eta_matrix' type-id='61e8d3e2' mangled-name='abi_tdo_eta_matrix' visibility='default' elf-symbol-id='abi_tdo_eta_matrix'/>
    <var-decl name='abi_tdo_eta_window' type-id='94b1abc4' mangled-name='abi_tdo_eta_window' visibility='default' elf-symbol-id='abi_tdo_eta_window'/>
    <var-decl name='abi_tdo_fca' type-id='2eb5f9ea' mangled-name='abi_tdo_fca' visibility='default' elf-symbol-id='abi_tdo_fca'/>
    <var-decl name='abi_tdo_get_arc' type-id='8dafadfe' mangled-name='abi_tdo_get_arc' visibility='default' elf-symbol-id='abi_tdo_get_arc'/>
    <var-decl name='abi_tdo_get_info' type-id='8499f26e' mangled-name='abi_tdo_get_info' visibility='default' elf-symbol-id='abi_tdo_get_info'/>
    <var-decl name='abi_tdo_get_link' type-id='f55764fc' mangled-name='abi_tdo_get_link' visibility='default' elf-symbol-id='abi_tdo_get_link'/>
    <var-decl name='abi_tdo_get_section' type-id='0c975d1f' mangled-name='abi_tdo_get_section' visibility='default' elf-symbol-id='abi_tdo_get_section'/>
    <var-decl name='abi_tdo_link_arcs' type-id='54c6f8a8' mangled-name='abi_tdo_link_arcs' visibility='default' elf-symbol-id='abi_tdo_link_arcs'/>
    <var-decl name='abi_tdo_link_shape' type-id='40d64656' mangled-name='abi_tdo_link_shape' visibility='default' elf-symbol-id='abi_tdo_link_shape'/>
    <var-decl name='abi_tdo_open' type-id='38d5f63b' mangled-name='abi_tdo_open' visibility='default' elf-symbol-id='abi_tdo_open'/>
    <var-decl name='abi_tdo_path_directions' type-id='26a087fa' mangled-name='abi_tdo_path_directions' visibility='default' elf-symbol-id='abi_tdo_path_directions'/>
    <var-decl name='abi_tdo_path_shape' type-id='400fa524' mangled-name='abi_tdo_path_shape' visibility='default' elf-symbol-id='abi_tdo_path_shape'/>
    <var-decl name='abi_tdo_place_at_vertex' type-id='69bb7717' mangled-name='abi_tdo_place_at_vertex' visibility='default' elf-symbol-id='abi_tdo_place_at_vertex'/>
    <var-decl name='abi_tdo_reach' type-id='6dd9f4d8' mangled-name='abi_tdo_reach' visibility='default' elf-symbol-id='abi_tdo_reach'/>
    <var-decl name='abi_tdo_route' type-id='567d3720' mangled-name='abi_tdo_route' visibility='default' elf-symbol-id='abi_tdo_route'/>
    <var-decl name='abi_tdo_route_avoiding' type-id='fbcff2a8' mangled-name='abi_tdo_route_avoiding' visibility='default' elf-symbol-id='abi_tdo_route_avoiding'/>
    <var-decl name='abi_tdo_route_stops' type-id='5cc9f37f' mangled-name='abi_tdo_route_stops' visibility='default' elf-symbol-id='abi_tdo_route_stops'/>
    <var-decl name='abi_tdo_rqa' type-id='2eb5f9ea' mangled-name='abi_tdo_rqa' visibility='default' elf-symbol-id='abi_tdo_rqa'/>
    <var-decl name='abi_tdo_snap' type-id='de15b297' mangled-name='abi_tdo_snap' visibility='default' elf-symbol-id='abi_tdo_snap'/>
    <var-decl name='abi_tdo_status_text' type-id='36b5e028' mangled-name='abi_tdo_status_text' visibility='default' elf-symbol-id='abi_tdo_status_text'/>
    <var-decl name='abi_tdo_version' type-id='0838a534' mangled-name='abi_tdo_version' visibility='default' elf-symbol-id='abi_tdo_version'/>
    <var-decl name='abi_tdo_vertex_arcs' type-id='2912893e' mangled-name='abi_tdo_vertex_arcs' visibility='default' elf-symbol-id='abi_tdo_vertex_arcs'/>
    <function-type size-in-bits='64' id='cacf0f16'>
      <parameter type-id='036df354'/>
      <return type-id='80f4b756'/>
    </function-type>
    <function-type size-in-bits='64' id='c87d0d63'>
      <parameter type-id='566a01c6'/>
      <parameter type-id='8c78496c'/>
      <parameter type-id='d16c29d7'/>
      <parameter type-id='88e57800'/>
      <return type-id='036df354'/>
    </function-type>
    <function-type size-in-bits='64' id='1ce19252'>
      <parameter type-id='566a01c6'/>
      <parameter type-id='56d5f899'/>
      <parameter type-id='0cbfdbcd'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='90421557'/>
      <return type-id='036df354'/>
    </function-type>
    <function-type size-in-bits='64' id='c0be32e8'>
      <parameter type-id='566a01c6'/>
      <parameter type-id='56d5f899'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='e1837701'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='90421557'/>
      <return type-id='036df354'/>
    </function-type>
    <function-type size-in-bits='64' id='8de8241e'>
      <parameter type-id='566a01c6'/>
      <parameter type-id='2f20e613'/>
      <parameter type-id='18a2583d'/>
      <parameter type-id='18a2583d'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b3904bd3'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='0ee81130'/>
      <parameter type-id='7b3a38ba'/>
      <return type-id='036df354'/>
    </function-type>
    <function-type size-in-bits='64' id='b0958d39'>
      <parameter type-id='566a01c6'/>
      <parameter type-id='2f20e613'/>
      <parameter type-id='18a2583d'/>
      <parameter type-id='18a2583d'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='0ee81130'/>
      <return type-id='036df354'/>
    </function-type>
    <function-type size-in-bits='64' id='4086cb3e'>
      <parameter type-id='566a01c6'/>
      <parameter type-id='2f20e613'/>
      <parameter type-id='18a2583d'/>
      <parameter type-id='18a2583d'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='0ee81130'/>
      <parameter type-id='7b3a38ba'/>
      <return type-id='036df354'/>
    </function-type>
    <function-type size-in-bits='64' id='31379770'>
      <parameter type-id='566a01c6'/>
      <parameter type-id='2f20e613'/>
      <parameter type-id='18a2583d'/>
      <parameter type-id='18a2583d'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='0ee81130'/>
      <parameter type-id='7b3a38ba'/>
      <return type-id='036df354'/>
    </function-type>
    <function-type size-in-bits='64' id='a87950b2'>
      <parameter type-id='566a01c6'/>
      <parameter type-id='2f20e613'/>
      <parameter type-id='18a2583d'/>
      <parameter type-id='18a2583d'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='90421557'/>
      <parameter type-id='90421557'/>
      <return type-id='036df354'/>
    </function-type>
    <function-type size-in-bits='64' id='6eea41e0'>
      <parameter type-id='566a01c6'/>
      <parameter type-id='2f20e613'/>
      <parameter type-id='18a2583d'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='18a2583d'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='90421557'/>
      <return type-id='036df354'/>
    </function-type>
    <function-type size-in-bits='64' id='e014bbd6'>
      <parameter type-id='566a01c6'/>
      <parameter type-id='2f20e613'/>
      <parameter type-id='18a2583d'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='e4e17d9d'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='036df354'/>
    </function-type>
    <function-type size-in-bits='64' id='3b496923'>
      <parameter type-id='566a01c6'/>
      <parameter type-id='2f20e613'/>
      <parameter type-id='371c9c98'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='0ee81130'/>
      <parameter type-id='3ab68a05'/>
      <parameter type-id='7b3a38ba'/>
      <return type-id='036df354'/>
    </function-type>
    <function-type size-in-bits='64' id='28e0b2a4'>
      <parameter type-id='566a01c6'/>
      <parameter type-id='2770baf7'/>
      <return type-id='036df354'/>
    </function-type>
    <function-type size-in-bits='64' id='422f5d7b'>
      <parameter type-id='566a01c6'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='7d3cd834'/>
      <parameter type-id='90421557'/>
      <return type-id='036df354'/>
    </function-type>
    <function-type size-in-bits='64' id='64d17672'>
      <parameter type-id='566a01c6'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='78c01427'/>
      <return type-id='036df354'/>
    </function-type>
    <function-type size-in-bits='64' id='e6edcddc'>
      <parameter type-id='566a01c6'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='5ff38635'/>
      <return type-id='036df354'/>
    </function-type>
    <function-type size-in-bits='64' id='05a603bb'>
      <parameter type-id='566a01c6'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='557f2796'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='90421557'/>
      <return type-id='036df354'/>
    </function-type>
    <function-type size-in-bits='64' id='43281f2c'>
      <parameter type-id='566a01c6'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='0cbfdbcd'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='90421557'/>
      <return type-id='036df354'/>
    </function-type>
    <function-type size-in-bits='64' id='e71992e2'>
      <parameter type-id='566a01c6'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8bd27a47'/>
      <return type-id='036df354'/>
    </function-type>
    <function-type size-in-bits='64' id='52382883'>
      <parameter type-id='566a01c6'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='88e57800'/>
      <return type-id='036df354'/>
    </function-type>
    <function-type size-in-bits='64' id='44160e74'>
      <parameter type-id='566a01c6'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='90421557'/>
      <parameter type-id='90421557'/>
      <return type-id='036df354'/>
    </function-type>
    <function-type size-in-bits='64' id='1fc9f14e'>
      <parameter type-id='566a01c6'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='90421557'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='90421557'/>
      <return type-id='036df354'/>
    </function-type>
    <function-type size-in-bits='64' id='4850ae7f'>
      <parameter type-id='0ccd1c19'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='8f92235e'/>
      <return type-id='036df354'/>
    </function-type>
    <function-type size-in-bits='64' id='9efbfb11'>
      <parameter type-id='eaa32e2f'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='82ca7bc5'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='c2700a01'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='e09144f7'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='90421557'/>
      <return type-id='036df354'/>
    </function-type>
    <function-type size-in-bits='64' id='ae2eaa42'>
      <return type-id='8f92235e'/>
    </function-type>
  </abi-instr>
</abi-corpus>
