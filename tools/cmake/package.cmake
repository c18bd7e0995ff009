# Install rules, the config package and the .deb.
include(CMakePackageConfigHelpers)
set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/uhs)

function(uhs_install target exported_as file)
  if(TARGET ${target})
    set_target_properties(${target} PROPERTIES EXPORT_NAME ${exported_as})
    install(TARGETS ${target} EXPORT ${file})
    install(EXPORT ${file} NAMESPACE uhs:: DESTINATION ${config_folder})
  endif()
endfunction()

uhs_install(uhs_sample sample uhs-sample)
uhs_install(uhs_headers uhs uhs-headers)
uhs_install(uhs_runtime runtime uhs-runtime)
uhs_install(uhs_solver solver uhs-solver)
uhs_install(uhs command uhs-command)
install(DIRECTORY include/uhs TYPE INCLUDE)
write_basic_package_version_file(uhs-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES tools/cmake/uhs-config.cmake tools/cmake/uhs-add-proof.cmake tools/cmake/uhs-check-set.cmake
              tools/cmake/uhs-libraries.cmake ${PROJECT_BINARY_DIR}/uhs-config-version.cmake
        DESTINATION ${config_folder})

# A parent project has a manual and packages of its own.
if(NOT PROJECT_IS_TOP_LEVEL)
  return()
endif()
install(DIRECTORY docs TYPE DOC)
install(FILES README.md TYPE DOC)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The uhs maintainers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS libboost-dev)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libtbb-dev, libfmt-dev, zlib1g-dev, libbz2-dev, liblzma-dev, libzstd-dev, libcadical-dev, openmpi-bin")
include(CPack)
